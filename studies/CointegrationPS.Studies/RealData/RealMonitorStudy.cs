using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies.RealData;

/// <summary>The monitor on real series: three fifths are history, and a shift comes a quarter into the rest.</summary>
internal sealed class RealMonitorStudy(Runner runner, RealSeries real)
{
    private const double History = 0.6;
    private const double BeforeShift = 0.7;

    public void Run()
    {
        Transplants transplants = new(real);
        (string Truth, int Shift)[] cases =
        [
            .. Transplants.Lines.Select(truth => (truth, 0)),
            ("line", 3),
            ("line", 5),
        ];
        foreach ((string truth, int shift) in cases)
        {
            foreach (string kind in Transplants.SixKinds.Concat(["shares", "weekly"]))
            {
                runner.Row($"monitor {truth}, shift {shift} {kind}", ["alarm"], (random, seed) =>
                {
                    Sample sample = transplants.Draw(kind, truth, random);
                    double size = shift * Transplants.ErrorSpread * ((2 * random.NextIndex(2)) - 1);
                    Vectors.AddScaled(
                        sample.Y,
                        size,
                        SlowSeries.Shift(sample.Length, (int)(BeforeShift * sample.Length))
                    );
                    int horizon = sample.Length - (int)(History * sample.Length);
                    return [Count(MonitorStudy.Alarm(sample, 1, seed, horizon) >= 0)];
                });
            }
        }
    }
}
