using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>An analysis in plain sentences. A form that is not rejected is never called true.</summary>
internal static class VerdictWriter
{
    public static string Finding(AnalysisResult result)
    {
        string level = $"at the {ShowPercent(result.Alpha)} level";
        string rejected = ShowList(result.Models.TakeWhile(model => model.Reject).Select(model => model.ToString()));
        if (result.Selected is not ModelAnalysis selected)
        {
            return $"None of the forms tried fits. Rejected {level}: {rejected}.";
        }

        string?[] sentences =
        [
            $"The simplest form not rejected {level} is {selected}; that does not prove it.",
            rejected.Length > 0 ? $"Rejected: {rejected}." : null,
            TurningPoint(selected.Fit),
        ];
        return string.Join(" ", sentences.OfType<string>());
    }

    public static IEnumerable<string> Cautions(AnalysisResult result)
    {
        if (result.XLooksStationary)
        {
            yield return $"Caution: {result.Sample.Labels.XName} looks stationary (ADF "
                + $"{result.UnitRoot!.PValuePhrase}), and these tests assume that it wanders.";
        }

        if (result.ResidualsLookNonstationary)
        {
            ModelAnalysis? better = result.Models.FirstOrDefault(model =>
                !model.Reject && model.Cointegration is { Reject: true }
            );
            yield return "Caution: the residuals look nonstationary (Engle-Granger "
                + $"{result.Cointegration!.PValuePhrase}), so the relation may be spurious"
                + (better is null ? "." : $" or curved; those of {better.Model} look stationary.");
        }

        if (result.MethodsDisagree)
        {
            yield return $"Caution: the methods disagree; {result.Focus.Model} is "
                + $"{(result.Focus.Reject ? "not " : "")}rejected by {ShowList(result.Focus.Dissenters)}.";
        }
    }

    public static string? TurningPoint(RegressionResult fit) =>
        fit.TurningPoints.Count == 0 ? null : string.Join(" ", fit.TurningPoints.Select(point => Describe(point, fit)));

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
