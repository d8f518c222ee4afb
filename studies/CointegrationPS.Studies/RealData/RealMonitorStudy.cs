using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies.RealData;

/// <summary>The monitor on real series, of which a share is history. A shift comes halfway into the rest.</summary>
internal sealed class RealMonitorStudy(Runner runner, RealSeries real)
{
    /// <summary>In standard deviations of the history's x.</summary>
    private const double Far = 8;

    private readonly Transplants _transplants = new(real);

    public void Run()
    {
        foreach (double share in (double[])[0.3, 0.6, 0.1, 0.9])
        {
            Array.ForEach(Transplants.Lines, truth => Rows(share, truth, truth, _ => 0));
            foreach (int shift in (int[])[3, 5, 10])
            {
                Rows(share, $"shift of {shift}", "line", progress => progress > 0.5 ? shift : 0);
            }

            Rows(share, "drift of 10", "line", progress => 10 * progress);
            Rows(share, "line, running on", "line", _ => 0, runsOn: true);
        }
    }

    /// <summary>The change is in standard deviations of the errors, at each share of the horizon.</summary>
    private void Rows(double share, string label, string truth, Func<double, double> change, bool runsOn = false)
    {
        foreach (string kind in Transplants.SixKinds.Concat(["shares", "weekly"]))
        {
            string[] columns = ["alarm", "where x went far", "outside"];
            runner.Row($"monitor {share}, {label} {kind}", columns, (random, _) =>
            {
                Sample all = _transplants.Draw(kind, truth, random);
                int history = Math.Max(Track.ShortestHistory(2), (int)(share * all.Length));
                int horizon = all.Length - history;
                double unit = Transplants.ErrorSpread * ((2 * random.NextIndex(2)) - 1);
                for (int t = 0; t < horizon; t++)
                {
                    all.Y[history + t] += unit * change((t + 1.0) / horizon);
                }

                AlarmLevel level = new(history, runsOn ? null : horizon, Alpha);
                if (CointegrationException.IfDataAllow(() => MonitorStudy.Follow(all, 1, level)) is not Track track)
                {
                    return [double.NaN, double.NaN, double.NaN];
                }

                // A watch that runs on states its false alarms for each span of points.
                double alarm = Count(track.AlarmRow is not null) / Math.Max(1, (double)horizon / level.Span);
                bool outside = Enumerable.Range(history, horizon).Any(row => track.OutsideFrom(row) is not null);
                return [alarm, WentFar(all.X, history) ? alarm : double.NaN, Count(outside)];
            });
        }
    }

    private static bool WentFar(double[] x, int history)
    {
        (double mean, double spread) = (
            Vectors.Mean(x.AsSpan(..history)),
            Vectors.StandardDeviation(x.AsSpan(..history))
        );
        return x.Any(value => Math.Abs(value - mean) > Far * spread);
    }
}
