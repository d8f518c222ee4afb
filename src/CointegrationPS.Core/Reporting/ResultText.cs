using System.Globalization;
using CointegrationPS.Breaks;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Dynamics.Forecasts;
using CointegrationPS.Estimation;
using CointegrationPS.Estimation.Restrictions;
using CointegrationPS.Panels;
using CointegrationPS.Regression;
using CointegrationPS.Reporting.Presentations;
using CointegrationPS.Simulation.Studies;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Reporting;

/// <summary>
/// The short texts behind the console views. It is public only so that the format file can call it, and is not for
/// scripts.
/// </summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public static class ResultText
{
    public static string Number(double? value, int digits) => value is double number ? Show(number, digits) : "";

    /// <summary>Those of the periods that the dates of a row print as; 0 if they print as dates.</summary>
    public static int PeriodMonths(object? row) =>
        row switch
        {
            Observation point => point.Sample.PeriodMonths,
            Result result => result.Sample.PeriodMonths,
            ForecastPoint step => step.At.PeriodMonths,
            _ => 0,
        };

    public static string Moment(object? time, int periodMonths) =>
        time is DateTime date
            ? TimePoint.FromDate(date).AsPeriodOf(periodMonths).ToString()
            : Convert.ToString(time, CultureInfo.InvariantCulture) ?? "";

    /// <summary>How the p-value was found, in a few characters.</summary>
    public static string Calibration(TestResult? result) =>
        result switch
        {
            null => "",
            KernelTestResult { Draws: int draws } => $"{draws} draws{ForGroup(result)}",
            AdaptiveResult test => $"{test.Draws} draws",
            StabilityResult test => test.Reject
                ? $"at {test.Sample.TimeAt(test.BreakRow).ValueText}"
                : $"{test.Draws} draws",
            CointegrationResult { BreakRow: int row, Reject: true } => $"at {result.Sample.TimeAt(row).ValueText}",
            UnitRootResult { Draws: int draws } => $"{draws} draws",
            CommonFactorResult test => $"lag {test.Lag}",
            KernelTestResult { BlockSize: int size } => $"blocks {size}",
            PortmanteauResult { Draws: not null } test => $"lag {test.Lag}{ForGroup(test)}",
            PortmanteauResult test => $"lag {test.Lag} df {test.DegreesOfFreedom}",
            UnitRootResult test => $"lag {test.Lag}",
            RestrictionResult test => $"df {test.DegreesOfFreedom}",
            _ => result.Method,
        };

    public static string Tuning(MonteCarloRow? row) =>
        row is null ? ""
        : row.Lag is int lag ? $"lag {lag}"
        : row.BlockSize is int size
            ? $"b {size}"
                + (row.Cell.Blocks!.Residual == ResidualKind.Nonparametric ? " np" : "")
                + (row.Cell.Blocks.Scope == FitScope.Full ? " full" : "")
        : row.Method;

    /// <summary>A result that was saved without its state has only its summary to show.</summary>
    public static string Whole(object? result, string summary, bool withNotes)
    {
        if (result is null)
        {
            return Page.ForConsole().Of([summary]);
        }

        Presentation shown = Presentation.Of(result);
        IEnumerable<Block> notes = shown
            .Notes.Where(_ => withNotes)
            .Select(note => new Block.Paragraph($"Note: {note}"));
        return Page.ForConsole().Of([.. shown.OwnBlocks(), .. notes]) + Environment.NewLine;
    }

    public static string Caption(object? result) =>
        result is null ? "" : Page.ForConsole().Of(Presentation.Of(result).Caption());

    public static string Reading(
        string path,
        string? worksheet,
        string shape,
        int? header,
        int first,
        int last,
        string? problem,
        string[]? notes
    ) =>
        Printable(Path.GetFileName(path))
        + (string.IsNullOrEmpty(worksheet) ? "" : $", sheet {Quote(worksheet)}")
        + (
            Path.GetFileName(path).Contains(".dta", StringComparison.OrdinalIgnoreCase) && header is null
                ? $"\n{shape} table; observations {first} to {last}"
                : $"\n{shape} table; {(header is null ? "no header" : $"header in line {header}")}; "
                    + $"data in lines {first} to {last}"
        )
        + (string.IsNullOrEmpty(problem) ? "" : $"\n{Page.ForConsole().Of([$"Problem: {problem}"])}")
        + string.Concat((notes ?? []).Select(note => $"\n{Page.ForConsole().Of([$"Note: {note}"])}"));

    /// <summary>A test's finding and its p-value, as one cell.</summary>
    internal static string Judged(string finding, double pValue) => $"{finding} ({ShowP(pValue)})";

    internal static string Cointegration(bool isShown, double pValue) => Judged(Cointegration(isShown), pValue);

    internal static string Cointegration(bool isShown) => isShown ? "shown" : "no evidence";

    internal static string Heading(RegressionResult fit) => Heading(fit.Sample, fit.FittedModel);

    internal static string Heading(Sample sample, FittedModel? model = null) =>
        InGroup(sample.Labels.Group, $"{Variables(sample, model)}, {Extent(sample)}");

    /// <summary>y, x and the other terms; without a model those are the controls.</summary>
    internal static string Variables(Sample sample, FittedModel? model) =>
        $"{sample.Labels.YName} on {sample.Labels.XName}{With(sample, model)}";

    /// <summary>Groups share one table, so their caption has no numbers and no name of a single one.</summary>
    internal static string Estimated(Sample sample, FittedModel? model, string equation, string estimator) =>
        (
            sample.Labels.Group is null
                ? equation
                : $"{SharedName(sample, 1)} on {SharedName(sample, 0)}{With(sample, model)}"
        ) + $", by {estimator}";

    internal static string Estimated(Sample sample, FittedModel model, string estimator) =>
        Estimated(sample, model, model.Equation(sample), estimator);

    /// <summary>Of x or y. Where the group is named after it, a letter stands for each group's own.</summary>
    internal static string SharedName(Sample sample, int column)
    {
        Control own = sample.Columns()[column];
        bool namesGroup = sample.Labels.Group?.Split(" on ").Contains(own.OriginalName) ?? false;
        return namesGroup ? own.GeneralName(column == 0 ? "x" : "y") : own.Name;
    }

    /// <summary>Where the latest point stands to the relation.</summary>
    internal static string Standing(Sample sample, double zScore) =>
        $"At {sample.Times[^1]}, {sample.Labels.YName} is {Show(Math.Abs(zScore), 2)} standard deviations "
        + $"{(zScore < 0 ? "below" : "above")} the relation.";

    /// <summary>Empty for null.</summary>
    internal static string Duration(Sample sample, double? points) =>
        points is double steps ? sample.Calendar.Duration(steps) : "";

    internal static string Extent(Sample sample) =>
        ShowCount(sample.Length, "point")
        + (sample.TimeAt(0).Unit == TimeUnit.Row ? "" : $", {sample.TimeAt(0)} to {sample.TimeAt(sample.Length - 1)}");

    /// <summary>The p-value that the paper's method gives, for a test that the bootstrap has decided.</summary>
    internal static string? OfPaper(TestResult test) =>
        test switch
        {
            KernelTestResult { Draws: not null, SubsamplingPValue: double p } kernel =>
                $"subsampling {TestResult.PhraseOf(kernel.SubsamplingBound ?? TestResult.TextOf(p))}",
            PortmanteauResult { Draws: not null } portmanteau =>
                $"chi-squared {TestResult.PhraseOf(TestResult.TextOf(portmanteau.ChiSquarePValue))}",
            _ => null,
        };

    /// <summary>Groups share a caption, so each has the paper's p-value in its row.</summary>
    private static string ForGroup(TestResult test) =>
        test.Group is not null && OfPaper(test) is string paper ? $"; {paper}" : "";

    private static string With(Sample sample, FittedModel? model) =>
        (model?.TermsInWords() ?? ShowList(sample.Controls.Select(control => control.Name))) is [_, ..] others
            ? $" (with {others})"
            : "";
}
