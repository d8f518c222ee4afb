using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Analysis;

/// <summary>
/// Whether a relation changed. That takes a change, by the very search of Get-RelationRegime, and a relation in the
/// whole or in some regime.
/// </summary>
internal sealed class ChangeInquiry
{
    /// <summary>The draws may stop once a p-value is so many Alphas.</summary>
    private const double BeyondBorderline = 1.5;

    private readonly DrawPlan _plan;
    private readonly Work _work;

    /// <summary>
    /// A change can pass for a curve, so the search starts with the simplest candidate. It goes on to the one that
    /// shows a relation, and beyond it while a wider curve does better.
    /// </summary>
    public ChangeInquiry(ModelAnalysis[] candidates, Ruling ruling, AnalysisSettings settings, Work work)
    {
        double alpha = settings.Alpha;
        (_plan, _work) = (
            ChangeSearch.PlanFor(settings.Schedule, settings.Seed) with
            {
                LargestAlpha = Math.Min(1, BeyondBorderline * alpha),
            },
            work
        );
        int steady = ruling.ShowsRelationWithX ? ruling.Focus : 0;
        for (int place = 0; place < candidates.Length; place++)
        {
            ModelFit fit = candidates[place].Tested;
            Candidate = place;
            Search = CointegrationException.IfDataAllow(() =>
                new ChangeSearch(fit, null, ChangeSearch.FewestSought, _plan, alpha, work)
            );
            bool isBelowCurve = ruling.Kind == Ruling.Case.Supported && place < steady;
            IsCurveOrChange =
                isBelowCurve
                && Search is not null
                && (Clearest is null ? Search.First.RivalsCurve : Search.First.MayBeCurve);

            // The search sets a change against the next power alone, which says nothing of any other curve.
            bool facesNextPower = place >= steady || candidates[steady].Tested.Curve.Degree == fit.Curve.Degree + 1;
            bool isTold = facesNextPower
                ? Clearest is not null || IsCurveOrChange
                : Clearest is not null && FitsBetter(Search!, candidates[steady].Tested);
            bool callsForCurve =
                Search?.First.MayBeCurve is true || (!ruling.ShowsRelationWithX && candidates[place].IsPlainlyBent);
            if (isTold || (place >= steady && !callsForCurve))
            {
                break;
            }
        }

        if (
            Clearest is not null
            && !IsCurveOrChange
            && (ruling.ShowsRelationWithX || HoldsInSomeRegime(Search!) || HoldsAcrossBreaks(Search!))
        )
        {
            History = RegimeHistory.Of(Search!, _plan, () => candidates[Candidate].Evidence, work);
        }
    }

    /// <summary>Null if the data do not allow one.</summary>
    public ChangeSearch? Search { get; }

    /// <summary>The place of the candidate that was searched.</summary>
    public int Candidate { get; }

    /// <summary>Whether a change of the simpler candidate fits about as well as the curve that stands.</summary>
    public bool IsCurveOrChange { get; }

    /// <summary>Null unless a relation changed.</summary>
    public RegimeHistory? History { get; }

    public bool IsBorderline => Search is not null && DrawNotes.IsBorderline(Search.PValue, Search.Alpha, _plan.Draws);

    /// <summary>The clearest change that Get-RelationRegime would show.</summary>
    public Change? Clearest => Search?.Clearest;

    private bool FitsBetter(ChangeSearch search, ModelFit curve) =>
        RegimeFit.WithBreaks(search.Fit, search.Breaks, _work) is ModelFit broken
        && Vectors.SumOfSquares(broken.Residuals) < Vectors.SumOfSquares(curve.Residuals);

    private static bool HoldsInSomeRegime(ChangeSearch search) =>
        RegimeHistory
            .RowsBetween(search.Changes, search.Fit.Sample.Length)
            .Any(rows => Regime.EvidenceIn(search, rows) is { IsShown: true, NeedsX: true });

    /// <summary>
    /// Regimes that are each too short may show a relation together. Every draw seeks its own breaks.
    /// </summary>
    private bool HoldsAcrossBreaks(ChangeSearch search) =>
        search.Changes.All(change => change.IsBreak)
        && search.Tests.WithBreaks(search.Span, search.Breaks)?.PValue is double p
        && p <= search.Alpha
        && RegimeFit.WithBreaks(search.Fit, search.Breaks, _work) is ModelFit broken
        && search.Tests.EvidenceOf(broken, p, search.Alpha) is { IsShown: true, NeedsX: true };
}
