using System.Globalization;
using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Simulation.Studies;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting;

/// <summary>
/// The short texts behind the console views. It is public only so that the format file can call it, and is not for
/// scripts.
/// </summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public static class ResultText
{
    public static string Number(double? value, int digits) => value is double number ? Show(number, digits) : "";

    public static string Time(Observation point) => point.Sample.TimeAt(point.Index).ValueText;

    public static string Controls(Observation point) =>
        Printable(
            ShowList(point.Sample.Controls.Select(control => $"{control.Name} {Show(control.Values[point.Index])}"))
        );

    /// <summary>How the p-value was found, in a few characters.</summary>
    public static string Calibration(TestResult result) =>
        result switch
        {
            KernelTestResult { Draws: int draws } => $"{draws} draws",
            KernelTestResult { BlockSize: int size } => $"blocks {size}",
            PortmanteauResult test => $"lag {test.Lag} df {test.DegreesOfFreedom}",
            UnitRootResult test => $"lag {test.Lag}",
            _ => result.Method,
        };

    public static string Tuning(MonteCarloRow row) =>
        row.Lag is int lag ? $"lag {lag}"
        : row.BlockSize is int size
            ? $"b {size}"
                + (row.Cell.Blocks!.Residual == ResidualKind.Nonparametric ? " np" : "")
                + (row.Cell.Blocks.Scope == FitScope.Full ? " full" : "")
        : row.Method;

    public static string Coefficients(RegressionResult fit) =>
        string.Join(
            Environment.NewLine,
            fit.Terms.Select(term =>
                $"{Printable(term.Name)} = {Show(term.Estimate, 6)}"
                + (term.StandardError is double error ? $" (standard error {Show(error, 3)})" : "")
            )
        );

    public static string TurningPoint(RegressionResult fit) => VerdictWriter.TurningPoint(fit) ?? "";

    public static string Analysis(AnalysisResult result)
    {
        string Row(IEnumerable<string> cells) =>
            string.Concat(
                cells.Select(
                    (cell, i) => i == 0 ? (cell.Length > 17 ? cell[..16] + "…" : cell).PadRight(18) : cell.PadLeft(10)
                )
            );
        string[] adjusted = result.GroupCount > 1 ? ["Holm"] : [];
        string[] lines =
        [
            Heading(result),
            "",
            result.Verdict,
            "",
            Row(["p-values", "SNU boot", .. adjusted, "MHM boot", "SNU sub", "MHM sub", "P test"]),
            .. result.Models.Select(model => Row([model.Model, .. PValues(model, result.GroupCount > 1)])),
            "",
            "Fits (fully modified where polynomial):",
            .. result.Models.Select(model => $"{(model == result.Selected ? "* " : "  ")}{model.Equation}"),
            "",
            .. Checks(result).Select(check => $"{check.Name}: {check.Finding}"),
            $"{result.Draws} draws, seed {result.Seed}",
            .. result.Notes.Select(note => $"Note: {note}"),
        ];
        return string.Join(Environment.NewLine, lines.Select(Printable).SelectMany(Wrap));
    }

    internal static string Heading(Result result) =>
        InGroup(result.Group, $"{result.Sample.Labels.YName} on {result.Sample.Labels.XName}, {Extent(result.Sample)}");

    internal static string Extent(Sample sample) =>
        ShowCount(sample.Length, "point")
        + (sample.TimeAt(0).Unit == TimeUnit.Row ? "" : $", {sample.TimeAt(0)} to {sample.TimeAt(sample.Length - 1)}");

    internal static string[] PValues(ModelAnalysis model, bool adjusted)
    {
        string[] values = [.. model.Tests.Select(entry => entry.Test?.PValueText ?? "-")];
        return adjusted
            ? [values[0], model.AdjustedPValue.ToString("0.0000", CultureInfo.InvariantCulture), .. values[1..]]
            : values;
    }

    /// <summary>PowerShell's own wrapping breaks words under some cultures.</summary>
    private static IEnumerable<string> Wrap(string line)
    {
        const int Width = 78;
        string indent = line is ['*' or ' ', ..] ? "    " : "";
        while (line.Length > Width && line.LastIndexOf(' ', Width) is int space and > 8)
        {
            yield return line[..space];
            line = indent + line[(space + 1)..];
        }

        yield return line;
    }

    internal static IEnumerable<(string Name, string Finding)> Checks(AnalysisResult result)
    {
        if (result is { UnitRoot: UnitRootResult adf, Stationarity: UnitRootResult kpss })
        {
            yield return (
                "Unit root in x",
                $"{(adf.Reject ? "rejected" : "not rejected")} (ADF {adf.PValuePhrase}; "
                    + $"KPSS of stationarity {kpss.PValuePhrase})"
            );
        }

        if (result.Memory is MemoryResult memory)
        {
            yield return (
                "Memory of its steps",
                memory is { OnBoundary: true, Lambda: > 1 }
                    ? "little or none"
                    : $"d = {Show(memory.D, 3)}, "
                        + (memory.OnBoundary ? "no tempering" : $"lambda = {Show(memory.Lambda, 3)}")
            );
        }

        if (result.Cointegration is UnitRootResult residuals)
        {
            yield return (
                $"Unit root in residuals of {residuals.Model}",
                $"{(residuals.Reject ? "rejected" : "not rejected")} (Engle-Granger {residuals.PValuePhrase})"
            );
        }
    }
}
