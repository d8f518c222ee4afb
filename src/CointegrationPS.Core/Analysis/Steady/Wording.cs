using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Numerics;
using CointegrationPS.Specification.Adaptive;

namespace CointegrationPS.Analysis.Steady;

/// <summary>A ruling in an economist's words: is there a relation, and has it this form?</summary>
internal sealed class Wording(Evidence evidence, Ruling ruling, HalfLives? halfLives, Adjustment[]? speeds)
{
    public const string Borderline = "This is borderline: another seed could give another outcome.";

    private readonly ModelAnalysis _focus = evidence.Candidates[ruling.Focus];

    private Sample Sample => _focus.Tested.Sample;

    private SeriesLabels Labels => Sample.Labels;

    private string Regressors =>
        ShowList(
            Sample
                .Controls.Where(control => !control.IsDeterministic)
                .Select(control => control.Name)
                .Prepend(Labels.XName)
        );

    private string RelationP => Phrase(evidence.Best!, evidence.Best!.Draws!.Value);

    private string Cointegrated => $"{Labels.YName} is cointegrated with {Regressors} ({RelationP})";

    public Finding Finding()
    {
        Role role = evidence.Roles[ruling.Focus];
        Finding finding = ruling.Kind switch
        {
            Ruling.Case.Obstructed => evidence.Obstacle ?? Obstacles.Untested,
            Ruling.Case.XNotNeeded when role is Role.MereTrend or Role.YIsStationary => Obstacles.OfRole(
                role,
                _focus.Tested
            ),
            Ruling.Case.XNotNeeded => WithoutX(role),
            Ruling.Case.NoRelation => Of(
                OutcomeKind.Inconclusive,
                false,
                $"No long-run relation is shown ({RelationP}), so there is no verdict on the form.",
                IsLeast(evidence.Best!, evidence.Best!.Draws!.Value) ? "The draws are too few to show one."
                    : evidence.Candidates.All(candidate => candidate.FormRejected)
                        ? "A wider curve fits better, and a curve that is left out makes deviations last."
                    : Persistence()
            ),
            Ruling.Case.RestsOnOnePoint => Of(
                OutcomeKind.Inconclusive,
                false,
                "No long-run relation is shown.",
                evidence.DecisiveOutlier!.Objection(Sample)
            ),
            Ruling.Case.Supported => Supported(),
            Ruling.Case.EveryFormRejected => Approximated(),
            _ => Of(
                OutcomeKind.Inconclusive,
                true,
                $"{Cointegrated}, but no form is established.",
                Rejections(evidence.Candidates),
                "Under the others the relation is not shown, or the form could not be tested."
            ),
        };
        return finding with { RelationShown = finding.RelationShown ?? false, Focus = ruling.Focus };
    }

    /// <summary>The least p-value that the draws can give is only a bound.</summary>
    private static string Phrase(TestResult test, int draws) =>
        IsLeast(test, draws)
            ? $"p <= {Show(test.PValue, 2)}"
            : $"p = {Show(test.PValue, Show(test.PValue, 2) == Show(test.Alpha) ? 3 : 2)}";

    private static bool IsLeast(TestResult test, int draws) => ReferenceDistribution.IsLeast(test.PValue, draws);

    private static string? Rejections(ModelAnalysis[] candidates) =>
        ShowList(candidates.Where(candidate => candidate.FormRejected).Select(candidate => candidate.Model))
            is { Length: > 0 } names
            ? $"Rejected in the long run: {names}."
            : null;

    private Finding Of(OutcomeKind kind, bool relationShown, params string?[] sentences)
    {
        string? close = ruling.Borderline ? Borderline : null;
        return new Finding(kind, string.Join(' ', sentences.Append(close).OfType<string>()), [])
        {
            RelationShown = relationShown,
            Borderline = ruling.Borderline,
            HalfLives = ruling.Kind == Ruling.Case.RestsOnOnePoint ? null : halfLives,
        };
    }

    private Finding Supported()
    {
        AdaptiveResult form = _focus.Form!;
        string stands = form.Reject
            ? $"The data support {_focus.Model} as its long-run form: the form test objects "
                + $"({Phrase(form, form.Draws)}), but only to short-run movements."
            : $"The data support {_focus.Model}: its form is not rejected ({Phrase(form, form.Draws)}), which "
                + "does not prove it.";
        ModelAnalysis[] simpler = evidence.Candidates[..ruling.Focus];
        string unshown = ShowList(simpler.Where(candidate => candidate.Survives).Select(candidate => candidate.Model));
        return Of(
            OutcomeKind.Supported,
            true,
            $"{Cointegrated}.",
            stands,
            Rejections(simpler),
            evidence.Roles[ruling.Focus] == Role.MayStandForTime
                ? $"{Labels.XName} keeps so close to a trend that its effect cannot be told from that of time."
                : null,
            unshown.Length == 0 ? null : $"No relation with {Labels.XName} is shown under {unshown}.",
            speeds is null ? null : AdjustmentRegression.WhoAdjusts(speeds)
        ) with
        {
            Candidate = ruling.Focus,
        };
    }

    private Finding Approximated()
    {
        double misfit = _focus.Rival.Misfit(_focus.Tested);
        return Of(
            OutcomeKind.Rejected,
            true,
            $"{Cointegrated}, but not exactly in {(evidence.Candidates.Length == 1 ? "the" : "any")} form tried: "
                + $"{_focus.Rival.Name} fits better than {_focus.Model}.",
            $"{_focus.Model} is off by about {Show(misfit, 2)} in the units of {Labels.YName}, whose standard "
                + $"deviation is {Show(Vectors.StandardDeviation(Sample.Y), 2)}; "
                + "it may still serve as an approximation."
        ) with
        {
            Misfit = misfit,
        };
    }

    private Finding WithoutX(Role role) =>
        role == Role.ControlsMayCarryIt
            ? Of(
                OutcomeKind.Inconclusive,
                true,
                $"There is a long-run relation ({RelationP}), but {Labels.XName} is not shown to be part of it: "
                    + "the controls may carry it alone. So there is no verdict on its form."
            )
            : Of(
                OutcomeKind.Inconclusive,
                false,
                $"No long-run relation is shown. The residuals are stationary ({RelationP}), but {Labels.YName} "
                    + $"is not shown to depend on {Labels.XName} in the long run, so it may be stationary by itself."
            );

    /// <summary>Tells data that speak against a return from data that are too few to say.</summary>
    private string? Persistence()
    {
        if (halfLives is null)
        {
            return null;
        }

        string least = Sample.Calendar.Duration(halfLives.Lower);
        return halfLives.Lower >= Sample.Length
                ? "There is no sign of mean reversion: deviations outlast the whole series."
            : halfLives.Lower > Sample.Length / 15.0
                ? $"There is no sign of mean reversion: the half-life of a deviation is at least {least}."
            : $"The data cannot tell: half of a deviation may be gone after as little as {least}, or never.";
    }
}
