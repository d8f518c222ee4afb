using CointegrationPS.Breaks;
using CointegrationPS.Data;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies.RealData;

/// <summary>
/// How often Assert-Relation finds the latest points of a real line far off, with and without a shift.
/// </summary>
internal static class AssertionStudy
{
    public static void Run(Runner runner, RealSeries real)
    {
        Transplants transplants = new(real);
        (int Shift, int Points)[] cases = [(0, 0), (5, 1), (5, 3), (5, 5), (10, 1), (10, 3), (10, 5)];
        foreach ((int shift, int points) in cases)
        {
            runner.Row($"shift {shift} in the last {points}", Transplants.SixKinds, (random, _) =>
                Array.ConvertAll(Transplants.SixKinds, kind =>
                {
                    Sample line = transplants.Draw(kind, "line", random);
                    double size = shift * Transplants.ErrorSpread * ((2 * random.NextIndex(2)) - 1);
                    double[] y = [.. line.Y.Select((value, t) => t < line.Length - points ? value : value + size)];
                    return Count(LatestDeparture.In(Fit(new Sample(line.X, y))) is not null);
                })
            );
        }
    }
}
