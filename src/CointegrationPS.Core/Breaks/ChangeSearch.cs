using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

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
    private const double ShareOfBreaks = 0.4;

    private const int SparePoints = 15;

    /// <summary>Shifts that are not sought leave deviations that look like the end of the relation.</summary>
    public const int FewestSought = 6;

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
        fit = FrozenStretch.RemovedFrom(fit, work);
        int shortest = Math.Max(Resampling.ShortestStudied, fit.ParameterCount + SparePoints);
        fit.Sample.RequireUsable(shortest, "the search for a change in this model");
        fit.Sample.RequireFewControls();
        (Fit, Alpha, Tests) = (fit, alpha, new RegimeTests(fit, plan, work));
        SlowSeries slow = SlowSeries.Of(fit);
        (_series, _only, _plan, _work) = (
            slow with
            {
                Errors = AdditiveOutlier.WithoutSpikes(slow.Errors),
            },
            only,
            plan,
            work
        );
        First = SeekBreak(plan.LargestAlpha)
            ?? throw new CointegrationException(
                ErrorId.TooFewPoints,
                $"The low frequencies of {ShowCount(fit.Sample.Length, "point")} cannot carry the terms of "
                    + "this model and a change. Leave some out."
            );

        // A change is dated given the others, so asking for fewer must not move it.
        SeekMore(Math.Max(most, FewestSought));
        WasCutShort |= Changes.Length > most;
        _ends = [.. _ends.Take(most)];
        _breaks = [.. _breaks.Take(most - _ends.Count)];
    }

    /// <summary>The rows of the changes are its own, since it lacks any frozen stretch.</summary>
    public ModelFit Fit { get; }

    public double Alpha { get; }

    public RegimeTests Tests { get; }

    /// <summary>The test that decides whether there is any change.</summary>
    public ChangeTest First { get; private set; }

    /// <summary>Of no change at all.</summary>
    public double PValue => Changes.Select(change => change.PValue).DefaultIfEmpty(First.PValue).Min();

    /// <summary>Those that are shown, oldest first.</summary>
    public Change[] Changes => [.. Breaks.Concat(_ends).OrderBy(change => change.Row)];

    public Range Span => Change.SpanOf(_ends, _series.Length);

    public Change[] Breaks => [.. _breaks.Select(found => found.Dated)];

    /// <summary>Whether the search stopped at the most changes that were asked for.</summary>
    public bool WasCutShort { get; private set; }

    public double Share => _only is null ? ShareOfBreaks : 1;

    private int Start => Span.Start.Value;

    private Change[] BreaksInSpan => Array.ConvertAll(Breaks, change => change.MovedBy(-Start));

    /// <summary>The changes that are shown, or else the likeliest.</summary>
    public Change[] Likeliest => Changes.Length > 0 ? Changes : [Dated(First.Change, [])];

    /// <summary>Of those that are shown; null if none is.</summary>
    public Change? Clearest => Changes.MinBy(change => change.PValue);

    public TimePoint? ChangedAt => Clearest is Change change ? Fit.Sample.TimeAt(change.Row) : null;

    /// <summary>The evidence with any change of the relation that it shows.</summary>
    public static RelationEvidence AddedTo(RelationEvidence evidence, ModelFit fit, Work work)
    {
        DrawPlan plan = PlanFor(new(null, evidence.Alpha), evidence.Seed) with { LargestAlpha = evidence.Alpha };
        ChangeSearch Search() => new(fit, null, FewestSought, plan, evidence.Alpha, work);
        return evidence.IsShown && !fit.IsExact
            ? evidence with
            {
                ChangedAt = CointegrationException.IfDataAllow(Search)?.ChangedAt,
            }
            : evidence;
    }

    /// <summary>The draws of every search. However few the user fixes, they must be able to reach the level.</summary>
    public static DrawPlan PlanFor(DrawSchedule schedule, long seed) =>
        new(
            (int)
                Math.Min(
                    Resampling.MostDraws,
                    schedule.Fixed is int draws ? Math.Max(draws, 4 / schedule.Alpha) : (2.0 * schedule.Usual) + 1
                ),
            seed
        );

    /// <summary>
    /// Of two log Bayes factors: better than the steady model, and within a factor of e of the other.
    /// </summary>
    private static bool IsAboutAsGood(double own, double other) => own > Math.Max(0, other - 1);

    private void SeekMore(int most)
    {
        bool HasRoom() => _breaks.Count + _ends.Count < most;
        for (ChangeTest? next = First; ; next = SeekBreak(Alpha))
        {
            bool isShown = next?.PValue <= Alpha && !IsPartOfAnEnd(next.Change);
            WasCutShort = isShown && !HasRoom();
            if (isShown && HasRoom())
            {
                AddBreak(next!.Change);
                continue;
            }

            // Without a change so far, the evidence for an end may still lower the p-value.
            bool isFirst = _breaks.Count + _ends.Count == 0;
            ChangeTest? end = _only is null
                ? new EndSearch(this, _series, _plan, _work).Seek(
                    isFirst ? Math.Min(First.PValue, _plan.LargestAlpha) : Alpha
                )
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

    /// <summary>An end that is dated a little late leaves a few stray points in the span.</summary>
    private bool IsPartOfAnEnd(Change rough) =>
        _ends.Exists(end =>
            Math.Abs(Dated(rough, Breaks).Row - end.Row)
            < Math.Max(Resampling.Shortest, EndSearch.NearAnEnd * _series.Length)
        );

    /// <summary>The draws stop once the p-value is sure to be above the largest that matters.</summary>
    private ChangeTest? SeekBreak(double largest)
    {
        Change[] known = BreaksInSpan;
        SlowSeries series = _series.Slice(Span);
        if (
            series.IsExplainedBy(known, Fit.Sample)
            || ChangeEvidence.OfBreak(series.With(known), _only, [.. known.Select(change => change.Row)], _work)
                is not ChangeEvidence evidence
        )
        {
            return null;
        }

        // With a part of the level, it takes more draws to resolve the same Alpha.
        (Scores scores, Scores alone) = evidence.Draw(
            _plan with
            {
                Draws = (int)Math.Min(Resampling.MostDraws, Math.Floor((_plan.Draws + 1) / Share)),
                LargestAlpha = largest < 1 ? largest * Share : 1,
            },
            _work
        );
        double p = Math.Min(1, scores.PValue / Share);
        bool mayBeCurve =
            p <= Alpha
                ? IsAboutAsGood(evidence.Observed.Curve, evidence.Observed.Change)
                : alone.PValue / Share <= Alpha && evidence.Observed.Curve > 0;
        return new(evidence.Likeliest().MovedBy(Start) with { PValue = p }, scores, Share)
        {
            MayBeCurve = mayBeCurve,
            RivalsCurve = IsAboutAsGood(evidence.Observed.Change, evidence.Observed.Curve),
        };
    }

    /// <summary>The likeliest break with its date from all the data, whether or not it is shown.</summary>
    private Change Dated(Change rough, IEnumerable<Change> others) =>
        BreakDate
            .Of(
                _series.Slice(Span),
                rough.MovedBy(-Start),
                [.. others.Select(other => other.MovedBy(-Start))],
                Alpha,
                _only is null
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

    /// <summary>A break where no relation holds is only one of the moves of a walk.</summary>
    private bool TryAddEnd(ChangeTest test, int most)
    {
        Change end = test.Change;
        bool Stays(Change change) =>
            change != test.Replaces
            && end.Holds(change.Row)
            && Math.Abs(change.Row - end.Row) >= Candidates.LeastMargin;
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
