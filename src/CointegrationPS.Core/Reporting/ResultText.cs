using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Panels;
using CointegrationPS.Reporting.Presentations;
using CointegrationPS.Simulation.Studies;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Stability;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Reporting;

/// <summary>
/// The short texts behind the console views. It is public only so that the format file can call it, and is not for
/// scripts.
/// </summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public static class ResultText
{
    public static string Number(double? value, int digits) => value is double number ? Show(number, digits) : "";

    public static string Moment(object? time) =>
        time is DateTime date
            ? TimePoint.FromDate(date).ToString()
            : Convert.ToString(time, CultureInfo.InvariantCulture) ?? "";

    /// <summary>How the p-value was found, in a few characters.</summary>
    public static string Calibration(TestResult? result) =>
        result switch
        {
            null => "",
            KernelTestResult { Draws: int draws } => $"{draws} draws",
            AdaptiveResult test => $"{test.Draws} draws",
            StabilityResult test => test.Reject
                ? $"at {test.Sample.TimeAt(test.BreakRow).ValueText}"
                : $"{test.Draws} draws",
            CointegrationResult { BreakRow: int row, Reject: true } => $"at {result.Sample.TimeAt(row).ValueText}",
            CointegrationResult { Draws: int draws } => $"{draws} draws",
            CommonFactorResult test => $"lag {test.Lag}",
            KernelTestResult { BlockSize: int size } => $"blocks {size}",
            PortmanteauResult test => $"lag {test.Lag} df {test.DegreesOfFreedom}",
            UnitRootResult test => $"lag {test.Lag}",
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
        + $"\n{shape} table; {(header is null ? "no header" : $"header in line {header}")}; "
        + $"data in lines {first} to {last}"
        + (string.IsNullOrEmpty(problem) ? "" : $"\n{Page.ForConsole().Of([$"Problem: {problem}"])}")
        + string.Concat((notes ?? []).Select(note => $"\n{Page.ForConsole().Of([$"Note: {note}"])}"));

    internal static string Heading(Result result) => Heading(result.Sample);

    internal static string Heading(Sample sample) =>
        InGroup(sample.Labels.Group, $"{sample.Labels.YName} on {sample.Labels.XName}, {Extent(sample)}");

    internal static string Extent(Sample sample) =>
        ShowCount(sample.Length, "point")
        + (sample.TimeAt(0).Unit == TimeUnit.Row ? "" : $", {sample.TimeAt(0)} to {sample.TimeAt(sample.Length - 1)}");
}
