using CointegrationPS.Analysis.Steady;
using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Cointegration;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Analysis.RuleThree;

/// <summary>Whether a relation changed. That takes a change, and a relation in the whole or in some regime.</summary>
internal sealed class ChangeInquiry
{
    /// <summary>
    /// The simplest form has had one chance to fall by mistake, so a change gets only this part of Alpha.
    /// </summary>
    private const double ShareAgainstSimplest = 0.5;

    private readonly Ruling _ruling;
    private readonly DrawPlan _plan;
    private readonly double _level;
    private readonly Work _work;

    /// <summary>
    /// A change can pass for a curve, so the search starts with the simplest candidate. It goes on to the one that
    /// shows a relation, and beyond it while a wider curve does better.
    /// </summary>
    public ChangeInquiry(ModelAnalysis[] candidates, Ruling ruling, AnalysisSettings settings, Work work)
    {
        // However few draws the user fixes, the search must be able to reach its level.
        int draws = settings.Settles
            ? Math.Min(Resampling.MostDraws, (2 * settings.Schedule.Usual) + 1)
            : Math.Max(
                settings.Draws,
                (int)Math.Min(RelationCheck.MostDraws, 2 / (ShareAgainstSimplest * settings.Alpha))
            );
        (_ruling, _plan, _work) = (ruling, new(draws, settings.Seed, settings.Alpha), work.Silent);
        _level = settings.Alpha * (ruling is { Kind: Ruling.Case.Supported, Focus: 0 } ? ShareAgainstSimplest : 1);
        int steady = ruling.ShowsRelation ? ruling.Focus : 0;
        for (int place = 0; place < candidates.Length; place++)
        {
            ModelFit fit = candidates[place].Tested;
            (Candidate, Search) = (
                place,
                CointegrationException.IfDataAllow(() =>
                    new ChangeSearch(fit, null, ChangeSearch.FewestSought, _plan, settings.Alpha, _work)
                )
            );
            bool isTold =
                place + 1 < steady
                    ? IsFound && FitsBetter(Search!, candidates[steady].Tested)
                    : IsFound || IsCurveOrChange;
            if (isTold || (place >= steady && !CallsForCurve(candidates[place])))
            {
                break;
            }
        }
    }

    /// <summary>Null if the data do not allow one.</summary>
    public ChangeSearch? Search { get; }

    /// <summary>The place of the candidate that was searched.</summary>
    public int Candidate { get; }

    /// <summary>Whether a change of the simpler candidate fits about as well as the curve that stands.</summary>
    public bool IsCurveOrChange =>
        _ruling.Kind == Ruling.Case.Supported
        && _ruling.Focus > Candidate
        && Search is not null
        && (IsFound ? Search.First.MayBeCurve : Search.First.RivalsCurve);

    public bool IsBorderline => Search is not null && DrawNotes.IsBorderline(Search.PValue, _level, _plan.Draws);

    /// <summary>The clearest change that Get-RelationRegime would show.</summary>
    public Change? Clearest => Search?.Changes.MinBy(change => change.PValue);

    private bool IsFound => Clearest?.PValue <= _level;

    /// <summary>Null unless a relation changed.</summary>
    public RegimeHistory? History() =>
        IsFound && (_ruling.ShowsRelation || HoldsInSomeRegime(Search!) || HoldsAcrossBreaks(Search!))
            ? RegimeHistory.Of(Search!, _plan, _work)
            : null;

    private bool CallsForCurve(ModelAnalysis candidate) =>
        Search?.First.MayBeCurve is true || (!_ruling.ShowsRelation && candidate.IsPlainlyBent);

    /// <summary>The search sets a change against the next power alone, and a wider curve has more.</summary>
    private bool FitsBetter(ChangeSearch search, ModelFit curve) =>
        RegimeFit.WithBreaks(search.Fit, search.Breaks, _work) is ModelFit broken
        && Vectors.SumOfSquares(broken.Residuals) < Vectors.SumOfSquares(curve.Residuals);

    private static bool HoldsInSomeRegime(ChangeSearch search) =>
        RegimeHistory.RowsBetween(search.Changes, search.Fit.Sample.Length).Any(rows => Regime.IsShownIn(search, rows));

    /// <summary>
    /// Regimes that are each too short may show a relation together. Every draw seeks its own breaks.
    /// </summary>
    private bool HoldsAcrossBreaks(ChangeSearch search) =>
        search.Changes.All(change => change.IsBreak)
        && search.Tests.WithBreaks(search.Span, search.Breaks)?.PValue <= search.Alpha
        && RegimeFit.WithBreaks(search.Fit, search.Breaks, _work) is ModelFit broken
        && RelationCheck.ObjectionTo(broken, search.Alpha, _work) is null;
}
