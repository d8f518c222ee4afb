using CointegrationPS.Data;
using CointegrationPS.Studies;

namespace CointegrationPS.Tests.Studies;

/// <summary>The methods from the literature that the studies compare with.</summary>
public class RivalTests
{
    public static TheoryData<string> Monitors =>
        [.. PeerIds("Monitoring").Select(row => row.Data).Where(id => id.Contains("-FM-"))];

    [Theory, MemberData(nameof(Monitors))]
    public void WagnerAndWiedsDetectorMatchesCointmonitoR(string id)
    {
        var entry = PeerEntry(id);
        var (settings, values) = (entry.GetProperty("settings"), entry.GetProperty("values"));
        var history = settings.GetProperty("calibrationLength").GetInt32();
        var path = WagnerWied.Path(
            PeerData(entry),
            history,
            settings.GetProperty("deterministic").GetString() == "ct",
            settings.GetProperty("M").GetDouble()
        );
        Close(
            Numbers(values.GetProperty("path")),
            [.. Numbers(values.GetProperty("pathAt")).Select(at => path[(int)at - history - 1])],
            1e-6
        );
    }

    /// <summary>
    /// Under the null a chi-squared test's p-values are uniform. The bounds are four standard errors.
    /// </summary>
    [Fact, Trait("Kind", Slow)]
    public void WagnerAndHongsStatisticIsChiSquared()
    {
        static double PValue(int replication)
        {
            var random = Stream(replication);
            var (own, shared) = (Designs.Noise(random, 1000), Designs.Noise(random, 1000));
            var x = Designs.Filtered([.. shared.Select((shock, t) => shock + (t > 0 ? 0.5 * shared[t - 1] : 0))], 1);
            Sample sample = Designs.Line((x, Designs.Filtered([.. own.Zip(shared, (a, b) => a + (0.6 * b))], 0.6)));
            return WagnerHong.PValue(Fit(sample));
        }

        var p = ParallelEnumerable.Range(0, 1000).Select(PValue).ToArray();
        Assert.InRange(p.Count(value => value <= 0.05), 22, 78);
        Assert.InRange(p.Count(value => value <= 0.5), 437, 563);
    }
}
