using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks;

/// <summary>
/// Finds changes one after another, each against a model that has those before it: first breaks, then a beginning or an
/// end, and after that breaks in what is left. Get-RelationRegime and Test-RelationStability both tell what it finds.
/// </summary>
internal sealed class ChangeSearch
{
    public const int UsualMost = 3;

    /// <summary>
    /// The part of the level that goes to breaks. A beginning or an end must pass three tests, each at the whole level,
    /// and a steady relation seldom does.
    /// </summary>
    private const double ShareOfBreaks = 0.6;

    /// <summary>
    /// A break within this share of the sample from the dates of an end is that end, and dates it better.
    /// </summary>
    private const double NearAnEnd = 0.1;

    private const int SparePoints = 15;

    private readonly SlowSeries _series;
    private readonly BreakKind? _only;
    private readonly DrawPlan _plan;
    private readonly Work _work;

    /// <summary>Each with the dates that the block means left plausible.</summary>
    private readonly List<(Change Rough, Change Dated)> _breaks = [];

    private readonly List<Change> _ends = [];

    /// <summary>With a kind, only breaks of that kind are sought.</summary>
    public ChangeSearch(ModelFit fit, BreakKind? only, int most, DrawPlan plan, double alpha, Work work)
    {
        Require.Level(alpha);
        int shortest = Math.Max(
            Resampling.ShortestStudied,
            fit.ParameterCount + fit.Sample.RandomRegressors.Length + SparePoints - 1
        );
        fit.Sample.RequireUsable(shortest, "the search for a change in this model");
        fit.Sample.RequireFewControls();
        (Fit, Alpha, Tests) = (fit, alpha, new RegimeTests(fit, plan, work));
        (_series, _only, _plan, _work) = (SlowSeries.Of(fit), only, plan, work);
        First = SeekBreak(plan.LargestAlpha)
            ?? throw new CointegrationException(
                ErrorId.TooFewPoints,
                $"The slow movements of {ShowCount(fit.Sample.Length, "point")} cannot carry the terms of "
                    + "this model and a change. Leave some out."
            );
        SeekMore(most);
    }

    public ModelFit Fit { get; }

    public double Alpha { get; }

    public RegimeTests Tests { get; }

    /// <summary>The test of no change at all.</summary>
    public ChangeTest First { get; private set; }

    /// <summary>Those that are shown, oldest first.</summary>
    public Change[] Changes => [.. Breaks.Concat(_ends).OrderBy(change => change.Row)];

    public Range Span => Change.SpanOf(_ends, _series.Length);

    public Change[] Breaks => [.. _breaks.Select(found => found.Dated)];

    /// <summary>Whether the search stopped at the most changes that were asked for.</summary>
    public bool WasCutShort { get; private set; }

    private double Share => _only is null ? ShareOfBreaks : 1;

    private int Start => Span.Start.Value;

    private Change[] BreaksInSpan => Array.ConvertAll(Breaks, change => change.MovedBy(-Start));

    private void SeekMore(int most)
    {
        bool HasRoom() => _breaks.Count + _ends.Count < most;
        for (ChangeTest? next = First; ; next = SeekBreak(Alpha))
        {
            if (next?.PValue <= Alpha && !(WasCutShort = !HasRoom()))
            {
                AddBreak(next.Change);
                continue;
            }

            // Without a change so far, the evidence for an end may still lower the p-value.
            bool isFirst = _breaks.Count + _ends.Count == 0;
            ChangeTest? end = _only is null
                ? SeekEnd(isFirst ? Math.Min(First.PValue, _plan.LargestAlpha) : Alpha)
                : null;
            if (isFirst && end?.PValue < First.PValue)
            {
                First = end.PValue <= Alpha ? end : First with { Change = First.Change with { PValue = end.PValue } };
            }

            if (!(end?.PValue <= Alpha) || !TryAddEnd(end, most))
            {
                return;
            }
        }
    }

    /// <summary>The draws stop once the p-value is sure to be above the largest that matters.</summary>
    private ChangeTest? SeekBreak(double largest)
    {
        Change[] known = BreaksInSpan;
        SlowSeries series = _series.Slice(Span);
        if (
            ChangeEvidence.OfBreak(series.With(known), _only, [.. known.Select(change => change.Row)])
            is not ChangeEvidence evidence
        )
        {
            return null;
        }

        (Scores scores, Scores alone) = evidence.Draw(
            _plan with
            {
                LargestAlpha = largest < 1 ? largest * Share : 1,
            },
            _work
        );
        double p = Math.Min(1, scores.PValue / Share);
        bool mayBeCurve =
            p <= Alpha
                ? evidence.Observed.Curve > evidence.Observed.Change
                : alone.PValue / Share <= Alpha && evidence.Observed.Curve > 0;
        return new(evidence.Likeliest().MovedBy(Start) with { PValue = p }, scores, Share) { MayBeCurve = mayBeCurve };
    }

    /// <summary>The likeliest break with its date from all the data, whether or not it is shown.</summary>
    public Change Dated(Change rough, IEnumerable<Change> others) =>
        ChangeDate
            .OfBreak(
                _series.Slice(Span),
                rough.MovedBy(-Start),
                [.. others.Select(other => other.MovedBy(-Start))],
                Alpha
            )
            .MovedBy(Start);

    /// <summary>Each break is then dated again, given the others.</summary>
    private void AddBreak(Change rough)
    {
        rough = rough with { PValue = Changes.Select(change => change.PValue).Append(rough.PValue).Max() };
        _breaks.Add((rough, Dated(rough, Breaks)));
        for (int place = 0; _breaks.Count > 1 && place < _breaks.Count; place++)
        {
            (Change own, Change dated) = _breaks[place];
            _breaks[place] = (own, Dated(own with { Row = dated.Row }, Breaks.Where((_, other) => other != place)));
        }
    }

    /// <summary>
    /// An end takes three things: deviations that became larger and more lasting, a relation before, and none after.
    /// Null if the first is plainly lacking.
    /// </summary>
    private ChangeTest? SeekEnd(double largest)
    {
        (SlowSeries series, Change[] known) = (_series.Slice(Span), BreaksInSpan);
        ChangeEvidence? evidence = ChangeEvidence.OfEnd(series.With(known));
        Scores? scores = evidence?.Draw(_plan with { LargestAlpha = largest }, _work).BeyondCurve;
        if (scores is null || scores.PValue > largest)
        {
            return null;
        }

        Change rough = evidence!.Likeliest();
        double reach = NearAnEnd * series.Length;
        Change? same = known
            .Where(change => change.Row >= rough.Earliest - reach && change.Row <= rough.Latest + reach)
            .MinBy(change => change.PValue);
        Change[] others = Array.FindAll(known, change => change != same);
        Change end = ChangeDate
            .OfEnd(series, same is null ? rough : same with { Kind = rough.Kind, Reach = 0 }, others)
            .MovedBy(Start);
        (Range before, Range after) = (Span.Start..end.Row, end.Row..Span.End);
        (Range held, Range wandering) = end.Kind == ChangeKind.Ended ? (before, after) : (after, before);
        Change[] OnSide(bool holds) =>
            [
                .. others
                    .Select(change => change.MovedBy(Start))
                    .Where(change => change.Row != end.Row && end.Holds(change.Row) == holds),
            ];
        if (
            _ends.Exists(other => other.Kind == end.Kind)
            || Tests.WithBreaks(wandering, OnSide(holds: false))?.PValue <= Alpha
        )
        {
            return null;
        }

        double p = Math.Max(scores.PValue, Tests.AfterSearch(held, OnSide(holds: true)) ?? 1);

        // A further change is a further chance of a false one, so it gets only what the breaks leave of the level.
        p /= same is null && Changes.Length > 0 ? 1 - Share : 1;
        return new(end with { PValue = p <= Alpha && same is not null ? same.PValue : p }, scores, 1)
        {
            Replaces = same?.MovedBy(Start),
        };
    }

    /// <summary>A break where no relation holds is only one of the moves of a walk.</summary>
    private bool TryAddEnd(ChangeTest test, int most)
    {
        Change end = test.Change;
        bool Stays(Change change) => change != test.Replaces && end.Holds(change.Row);
        if (_ends.Count + Breaks.Count(Stays) >= most)
        {
            WasCutShort = true;
            return false;
        }

        _breaks.RemoveAll(found => !Stays(found.Dated));
        _ends.Add(end with { PValue = Math.Max(end.PValue, First.PValue) });
        return true;
    }
}
