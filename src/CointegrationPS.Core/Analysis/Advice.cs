using CointegrationPS.Breaks;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis;

/// <summary>
/// What to try next. A step needs evidence of its own, and is never offered for the p-value that it would give, since
/// that would be a search for significance.
/// </summary>
internal sealed class Advice(ModelAnalysis[] candidates, Finding finding, AnalysisSettings settings)
{
    /// <summary>A step is another try for a relation, so a change must be clear to be offered.</summary>
    public const double BreakLevel = 0.01;

    public ModelFit Focus { get; } = AnalysisResult.FocusOf(candidates, finding)!.Tested;

    private bool IsOpen => finding is { Kind: OutcomeKind.Rejected or OutcomeKind.Inconclusive, Headline: null };

    public IEnumerable<string> Steps(Change? change, Work work)
    {
        string?[] steps =
        [
            .. finding.NextSteps,
            AdditiveOutlier.Find(Focus) is { IsLarge: true } outlier ? Finding.Step(outlier, Focus) : null,
            SeasonalPattern.Find(Focus) is SeasonalPattern seasons ? Finding.Step(seasons) : null,
            .. IsOpen ? [MoreDraws(), Trend(work) ?? HigherDegree() ?? Break(change, work)] : Array.Empty<string?>(),
        ];
        return steps.OfType<string>().DistinctBy(step => step.Split(' ')[0]);
    }

    /// <summary>The chance of a false finding in so many tries, at most.</summary>
    public static string Cost(double alpha) =>
        "Each further try is another chance of a false finding: with two more, up to "
        + $"{ShowPercent(Math.Min(1, 3 * alpha))} "
        + $"in place of {ShowPercent(alpha)}. Report them all.";

    /// <summary>A trend that the model lacks also looks like a curve or a break.</summary>
    private string? Trend(Work work) =>
        !Focus.Model.Terms.Trend
        && finding.RelationShown is false
        && Diagnosis.Of(Focus.Sample.Y, Focus, work).Kind == SeriesKind.TrendStationary
            ? Finding.Step("-Trend Linear", $"{Focus.Sample.Labels.YName} looks stationary around a trend")
            : null;

    private string? MoreDraws()
    {
        double level = settings.Alpha;
        return !settings.Settles && 1.0 / (settings.Draws + 1) > level
            ? Finding.Step(
                $"-Draws {Show(Math.Min(1e6, Math.Ceiling(10 / level)))}",
                "with so few draws no relation can be shown"
            )
            : null;
    }

    private string? Break(Change? change, Work work)
    {
        if (change is not { IsBreak: true })
        {
            return change is null
                ? null
                : Finding.Step(
                    "Get-RelationRegime",
                    $"{ChangeNotes.Words(change)} about {Focus.Sample.TimeAt(change.Row)}"
                );
        }

        return RegimeFit.WithBreaks(Focus, [change], work)?.Model.Terms is not TermChoice terms
            ? null
            : Finding.Step(
                terms.BreaksAlone().AsParameters(),
                $"a break is found there (p = {Show(change.PValue, 2)}), but tests are too kind to a date "
                    + "found in the same data; Get-RelationRegime allows for that"
            );
    }

    /// <summary>Only if the most flexible candidate is rejected in favour of a polynomial.</summary>
    private string? HigherDegree()
    {
        ModelAnalysis last = candidates[^1];
        if (!last.FormRejected || last.Rival.Degree is not (int degree and <= PolynomialModel.MaximumDegree))
        {
            return null;
        }

        ModelChoice wider = degree switch
        {
            2 => new(ModelKind.Quadratic),
            3 => new(ModelKind.Cubic),
            _ => new(Degree: degree),
        };
        return candidates.Any(candidate => candidate.Tested.Curve.Degree == degree)
            ? null
            : Finding.Step(
                ModelParameters.Of([.. settings.Models, wider]),
                $"{last.Rival.Name} fits better than {last.Model}"
            );
    }
}
