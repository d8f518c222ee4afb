using CointegrationPS.Breaks;
using CointegrationPS.Estimation;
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
internal sealed class Advice(AnalysisResult result, Ruling ruling, ChangeInquiry? changes, Work work)
{
    public const string OnFewValues = "# Give it as a control, with an I(1) series as x.";

    /// <summary>A step is another try for a relation, so a change must be clear to be offered.</summary>
    private const double BreakLevel = 0.01;

    private readonly ModelFit _focus = result.Models[ruling.Focus].Tested;
    private readonly AnalysisSettings _settings = result.Settings;

    /// <summary>The chance of a false finding in so many tries, at most.</summary>
    public static string Cost(double alpha) =>
        "Each further try is another chance of a false finding: with two more, up to "
        + $"{ShowPercent(Math.Min(1, 3 * alpha))} in place of {ShowPercent(alpha)}. Report them all.";

    /// <summary>A way forward that no parameter gives is only a comment, so pasting it does no harm.</summary>
    public string[] Steps()
    {
        string?[] ofRuling = ruling.Kind switch
        {
            Ruling.Case.Supported => [],
            Ruling.Case.NotApplicable => [AroundObstacle()],
            Ruling.Case.Changed => [ToRegimes()],
            Ruling.Case.CurveOrChange =>
            [
                WithBreaks(changes!.Search!.Fit, changes.Search.Likeliest, "if you know of a change then"),
                Step(ModelParameters.Of([_settings.ChoiceOf(_focus.Model.Name)]), "if theory calls for a curve"),
            ],
            _ => [MoreDraws(), Trend() ?? HigherDegree() ?? Break()],
        };
        string?[] ofResiduals =
        [
            AdditiveOutlier.Find(_focus) is { IsLarge: true } outlier ? Impulse(outlier) : null,
            SeasonalPattern.Find(_focus) is SeasonalPattern seasons
                ? Step(seasons.AsParameters, "the residuals follow the seasons")
                : null,
        ];
        string? onMark =
            result.Evidence.Obstacle == Obstacle.Outlier
                ? "# If that is a mark for a missing value, give it to the import's -MissingValue."
                : null;
        return [.. ofRuling.Concat(ofResiduals).Append(onMark).OfType<string>()];
    }

    /// <summary>Parameters with their reason as a comment, so that the whole line can be pasted.</summary>
    private static string Step(string parameters, string why) => $"{parameters}  # {Printable(why)}";

    private string? AroundObstacle() =>
        (result.Evidence.Obstacle, result.Evidence.Role) switch
        {
            (Obstacle.FewValuesOfX, _) => OnFewValues,
            (Obstacle.ExactX, _) => "# To ask whether y is trend-stationary, use Test-UnitRoot -Trend Linear on y.",
            (Obstacle.StationaryX, _) =>
                "# If these are differences or returns, analyse levels. If not, Get-RegressionFit fits them.",
            (Obstacle.Untested, _) => "# Use more points, or a model with fewer terms.",
            (_, Role.MereTrend) => Step("-Trend Linear", "asks whether x matters apart from time"),
            (_, Role.YIsStationary) =>
                "# If y is a difference or a return, analyse its level. If not, relate it to the difference of x.",
            _ => null,
        };

    private string ToRegimes() =>
        Step(
            result.History!.Changes.Length > ChangeSearch.UsualMost
                ? $"Get-RelationRegime -MaximumChanges {ChangeSearch.FewestSought}"
                : "Get-RelationRegime",
            "has each fit in full"
        );

    private string Impulse(AdditiveOutlier outlier) =>
        Step(
            new TermChoice
            {
                Impulses = [.. _focus.Model.Terms.Impulses, .. outlier.Rows.Select(_focus.Sample.InstantAt)],
            }.AsParameters(),
            "an outlier leaps away from its neighbours"
        );

    /// <summary>A trend that the model lacks also looks like a curve or a break.</summary>
    private string? Trend() =>
        !_focus.Model.Terms.Trend
        && !result.RelationShown
        && Diagnosis.Of(_focus.Sample.Y, _focus, work).Kind == SeriesKind.TrendStationary
            ? Step("-Trend Linear", $"{_focus.Sample.Labels.YName} looks stationary around a trend")
            : null;

    private string? MoreDraws() =>
        !_settings.Settles && 1.0 / (_settings.Draws + 1) > _settings.Alpha
            ? Step(
                $"-Draws {Show(Math.Min(1e6, Math.Ceiling(10 / _settings.Alpha)))}",
                "with so few draws no relation can be shown"
            )
            : null;

    private string? Break() =>
        changes?.Clearest is not { PValue: <= BreakLevel } change
            ? null
            : WithBreaks(
                _focus,
                [change],
                "tests are too kind to a date found in the same data; Get-RelationRegime allows for that"
            ) ?? Step("Get-RelationRegime", HistoryWords.Told(change, _focus.Sample));

    private string? WithBreaks(ModelFit fit, Change[] found, string why) =>
        found.All(change => change.IsBreak) && RegimeFit.WithBreaks(fit, found, work) is ModelFit broken
            ? Step(broken.Model.Terms.BreaksAlone().AsParameters(), why)
            : null;

    /// <summary>Only if the most flexible candidate is rejected in favour of a polynomial.</summary>
    private string? HigherDegree()
    {
        ModelAnalysis last = result.Models[^1];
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
        return result.Models.Any(candidate => candidate.Tested.Curve.Degree == degree)
            ? null
            : Step(
                ModelParameters.Of([.. _settings.Models, wider]),
                $"{last.Rival.Name} fits better than {last.Model}"
            );
    }
}
