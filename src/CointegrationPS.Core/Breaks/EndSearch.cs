using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Foundation;

namespace CointegrationPS.Breaks;

/// <summary>
/// The test for a beginning or an end, given the changes that a search has found. An end takes three things: deviations
/// that became larger and more lasting, a relation before, and none after. A last stretch that is far off needs
/// only the relation.
/// </summary>
internal sealed class EndSearch(ChangeSearch search, SlowSeries whole, DrawPlan plan, Work work)
{
    /// <summary>A break within this share of the sample from an end is that end.</summary>
    public const double NearAnEnd = 0.1;

    /// <summary>The deviations must grow at least so many times.</summary>
    private const double LeastGrowth = 2.5;

    /// <summary>So many times, as when a peg floats, are more than a steady relation's change in variance.</summary>
    private const double DecisiveGrowth = 30;

    /// <summary>Null unless the p-value may be at most the largest that matters.</summary>
    public ChangeTest? Seek(double largest)
    {
        ChangeTest? test = ByEvidence(largest);
        return test?.PValue <= search.Alpha || search.Changes.Length > 0 ? test : ByLastStretch() ?? test;
    }

    /// <summary>
    /// What would pass for one relation throughout must not hide that it fails today, so the relation may be shown by
    /// the whole too. A looser one may follow. Null unless the end is shown.
    /// </summary>
    private ChangeTest? ByLastStretch()
    {
        if (whole.IsExplainedBy([], search.Fit.Sample) || LastStretch.FarOffIn(whole) is not LastStretch last)
        {
            return null;
        }

        Change end = EndDate.Of(whole, new(ChangeKind.Ended, last.Row, last.Row, last.Row), [], search.Alpha).End;
        double? IfShown(Range rows, double? p) => search.Tests.EvidenceIn(rows, p, search.Alpha).IsShown ? p : null;
        double? ofRelation = IfShown(search.Span, search.Tests.OfPart(search.Span)?.PValue)
            ?? IfShown(..end.Row, search.Tests.AfterSearch(..end.Row, []));
        return ofRelation is double p
            ? new(end with { PValue = p }, new(last.Distance, []), 1) { IsByGrowth = true }
            : null;
    }

    private ChangeTest? ByEvidence(double largest)
    {
        int start = search.Span.Start.Value;
        SlowSeries series = whole.Slice(search.Span);
        Change[] known = Array.ConvertAll(search.Breaks, change => change.MovedBy(-start));
        if (
            series.IsExplainedBy(known, search.Fit.Sample)
            || ChangeEvidence.OfEnd(series.With(known), work) is not ChangeEvidence evidence
        )
        {
            return null;
        }

        (Change end, double growth) = EndDate.Of(series, evidence.Likeliest(), known, search.Alpha);
        if (!(growth > LeastGrowth) || search.Changes.Any(other => other.Kind == end.Kind))
        {
            return null;
        }

        Scores scores = evidence.Draw(plan with { LargestAlpha = largest }, work).BeyondCurve;
        double ofDeviations = growth > DecisiveGrowth ? 0 : scores.PValue;
        end = end.MovedBy(start);
        Change? same = search
            .Breaks.Where(change => Math.Abs(change.Row - end.Row) <= NearAnEnd * series.Length)
            .MinBy(change => change.PValue);
        if (ofDeviations > largest || PValueOfRelation(end, same) is not double ofRelation)
        {
            return null;
        }

        // A further change is a further chance of a false one, so it gets only what the breaks leave of the level.
        double share = same is null && search.Changes.Length > 0 ? 1 - search.Share : 1;
        double p = Math.Max(ofDeviations, ofRelation) / share;
        return new(end with { PValue = p <= search.Alpha && same is not null ? same.PValue : p }, scores, share)
        {
            Replaces = same,
            IsByGrowth = growth > DecisiveGrowth,
        };
    }

    /// <summary>
    /// Of no relation on the side where it should hold. Null if x takes no part in it, or if the other side shows one
    /// too or is too short to tell.
    /// </summary>
    private double? PValueOfRelation(Change end, Change? same)
    {
        (RegimeTests tests, double alpha) = (search.Tests, search.Alpha);
        (Range before, Range after) = (search.Span.Start..end.Row, end.Row..search.Span.End);
        (Range held, Range wandering) = end.Kind == ChangeKind.Ended ? (before, after) : (after, before);
        Change[] BreaksOn(bool isHeld) =>
            Array.FindAll(search.Breaks, change => change != same && end.Holds(change.Row) == isHeld);
        if (!(tests.WithBreaks(wandering, BreaksOn(isHeld: false))?.PValue > alpha))
        {
            return null;
        }

        double? p = tests.AfterSearch(held, BreaksOn(isHeld: true));
        return p <= alpha && !tests.EvidenceIn(held, p, alpha).IsShown ? null : p;
    }
}
