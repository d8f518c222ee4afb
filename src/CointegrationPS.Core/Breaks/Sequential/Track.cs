using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks.Sequential;

/// <summary>
/// A relation followed from its history to its latest point. It is fitted anew as points come, so that it can go
/// wherever x goes, and every vintage goes on judging the later points, so that a slow drift is not absorbed.
/// </summary>
internal sealed class Track
{
    /// <summary>In standard deviations. No point beyond it is ever fitted.</summary>
    public const double UsualLimit = 6;

    private const int PointsOutside = 3;

    /// <summary>A new vintage is fitted whenever the points have grown by this part.</summary>
    private const int GrowthPart = 8;

    private const int SparePoints = 20;

    private readonly Sample _all;
    private readonly LinearTerm[] _terms;
    private readonly AlarmLevel _level;
    private readonly double _limit;
    private readonly double _leastSpread;
    private readonly ModelFit?[] _raisedBy;

    /// <summary>How many points in a row, up to each, are beyond the limit; negative if below the relation.</summary>
    private readonly int[] _beyond;

    /// <summary>The history is fitted to the first points of all.</summary>
    public Track(ModelFit history, Sample all, AlarmLevel level, double limit, Work work)
    {
        (_all, _level, _limit) = (all, level, limit);
        _leastSpread = level.IsKnown ? LeastKnownSpread(history.Sample) : 0;
        _terms = TermBuilder.Continued(history, all.Times[level.History..]);
        _raisedBy = new ModelFit[all.Length - level.History];
        Path = new double[_raisedBy.Length];
        _beyond = new int[all.Length];
        First = Current = new(history, all, _terms, _leastSpread);
        if (Array.FindIndex(First.Residuals, value => !double.IsFinite(value)) is int row and >= 0)
        {
            throw new CointegrationException(
                ErrorId.OutsideModelDomain,
                $"{Quote(history.Model.Name)} is not finite at x = {Show(all.X[row], 10)} ({all.TimeAt(row)})."
            );
        }

        Follow(work);
    }

    public Vintage First { get; }

    /// <summary>
    /// The relation that the latest point is measured from. After an alarm it is the one that was left.
    /// </summary>
    public Vintage Current { get; private set; }

    /// <summary>The detector at each point after the history, as a share of its threshold.</summary>
    public double[] Path { get; }

    public int? AlarmRow { get; private set; }

    /// <summary>
    /// The first of the points up to this one that are beyond the limit on one side, if they are enough.
    /// </summary>
    public int? OutsideFrom(int row) => Math.Abs(_beyond[row]) is int run and >= PointsOutside ? row + 1 - run : null;

    public static int ShortestHistory(int parameters) => Math.Max(Resampling.ShortestStudied, parameters + SparePoints);

    /// <summary>
    /// A peg may sit still for years inside a band that its history never shows. So in a known relation a standard
    /// deviation counts as at least a third of that of y's own steps.
    /// </summary>
    public static double LeastKnownSpread(Sample data) => Vectors.StandardDeviation(Vectors.Differences(data.Y)) / 3;

    private void Follow(Work work)
    {
        Detector detector = new(_all.X, First.Residuals, _level.History);
        List<int> sound = [.. Enumerable.Range(0, _level.History)];
        sound.ForEach(CountBeyond);

        // A point is measured from the vintage before the newest, which a change that has just begun has not reached.
        Vintage? newest = First;
        Vintage settled = First;
        for (int known = _level.History, row = known, away = 0; known < _all.Length; known = row)
        {
            work.ThrowIfCancelled();
            settled = newest ?? settled;
            newest = known == _level.History ? First : Refitted(sound, work);
            if (newest is not null)
            {
                Raise(detector.Path(newest, known), newest.Fit);
            }

            for (; row < Math.Min(_all.Length, known + (known / GrowthPart)); row++)
            {
                Judge(row, settled);

                // Points that have been outside are not fitted until they are well back, or the fit would go to them.
                bool isAway = Math.Abs(settled.ZScore(row)) > (away < PointsOutside ? UsualLimit : UsualLimit / 2);
                away = isAway ? away + 1 : 0;
                if (!isAway)
                {
                    sound.Add(row);
                }
            }
        }
    }

    private void Raise(double[] later, ModelFit fit)
    {
        for (int t = Path.Length - later.Length, i = 0; i < later.Length; t++, i++)
        {
            if (later[i] > Path[t])
            {
                (Path[t], _raisedBy[t]) = (later[i], fit);
            }
        }
    }

    private void Judge(int row, Vintage settled)
    {
        int t = row - _level.History;
        Path[t] /= _level.At(row);
        if (AlarmRow is null && Path[t] > 1)
        {
            (AlarmRow, Current) = (row, new(_raisedBy[t]!, _all, _terms, _leastSpread));
        }
        else if (AlarmRow is null && _beyond[row - 1] == 0)
        {
            Current = settled;
        }

        CountBeyond(row);
    }

    private void CountBeyond(int row)
    {
        (double z, int before) = (Current.ZScore(row), row == 0 ? 0 : _beyond[row - 1]);
        _beyond[row] =
            z > _limit ? Math.Max(0, before) + 1
            : z < -_limit ? Math.Min(0, before) - 1
            : 0;
    }

    /// <summary>Null if the model cannot be fitted to these rows, or does not reach all others.</summary>
    private Vintage? Refitted(List<int> rows, Work work)
    {
        double[] Kept(double[] values) => values.Length == 0 ? [] : [.. rows.Select(row => values[row])];
        Sample kept = new(Kept(_all.X), Kept(_all.Y), _all.Labels)
        {
            Controls = Array.ConvertAll(_all.Controls, control => control with { Values = Kept(control.Values) }),
        };
        LinearTerm[] terms = Array.ConvertAll(_terms, term => term with { Pattern = Kept(term.Pattern) });
        ModelFit? fit = CointegrationException.IfDataAllow(() => new ModelFit(kept, First.Fit.Model, terms, work));
        Vintage? vintage = fit is { Curve.Converged: true } ? new(fit, _all, _terms, _leastSpread) : null;
        return vintage?.Residuals.All(double.IsFinite) == true ? vintage : null;
    }
}
