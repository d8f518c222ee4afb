using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting;

/// <summary>A fit in lines of text.</summary>
internal static class FitText
{
    public static IEnumerable<string> Lines(RegressionResult fit) =>
        [
            ResultText.Heading(fit),
            $"{fit.Model} by {fit.Estimator}, R-squared {Show(fit.RSquared)}{(fit.Converged ? "" : ", NOT CONVERGED")}",
            "",
            .. Estimates(fit),
            "",
        ];

    public static IEnumerable<string> Estimates(RegressionResult fit) =>
        [
            $"  {fit.Equation}",
            Page.Row("", Headers(fit), 11),
            .. fit.Terms.Select(term => Page.Row(term.Name, Cells(term), 11)),
            .. TurningPoints(fit),
        ];

    public static string[] Headers(RegressionResult fit) =>
        ["Estimate", "Std. error", $"{ShowPercent(1 - fit.Alpha)} from", "to"];

    public static string[] Cells(TermEstimate term) =>
        [
            Show(term.Estimate, 5),
            ResultText.Number(term.StandardError, 3),
            ResultText.Number(term.Lower, 4),
            ResultText.Number(term.Upper, 4),
        ];

    public static IEnumerable<string> TurningPoints(RegressionResult fit) =>
        fit.TurningPoints.Select(point => Describe(point, fit));

    private static string Describe(TurningPoint point, RegressionResult fit)
    {
        string interval = point is { Lower: double lower, Upper: double upper }
            ? $"{ShowPercent(1 - fit.Alpha)} interval {Show(lower)} to {Show(upper)}"
            : "no bounded interval";
        string level = point.Level is double unlogged ? $"; {Show(unlogged)} before logs" : "";
        return $"The {point.Kind.ToLowerInvariant()} is at {fit.Sample.Labels.XName} = {Show(point.X)} "
            + $"({interval}{level}), {(point.InRange ? "inside" : "outside")} the data.";
    }
}
