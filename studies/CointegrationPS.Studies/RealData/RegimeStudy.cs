using CointegrationPS.Breaks;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies.RealData;

/// <summary>The search for regimes on real series with a known truth.</summary>
internal sealed class RegimeStudy(Runner runner, RealSeries real)
{
    public static string[] Columns { get; } = ["change", "relation", "ended", "several", "date covered"];

    /// <summary>The rows are the first of the true regimes after the first.</summary>
    public static double[] Measure(ModelFit fit, int[] rows, long seed)
    {
        Work work = Work.SingleThreaded;
        ChangeSearch search = new(fit, null, ChangeSearch.UsualMost, new(Draws, seed, Alpha), Alpha, work);
        Change[] changes = search.Changes;
        bool IsShown(Range own) => Regime.EvidenceIn(search, own).IsShown;
        bool IsCovered(int row) => changes.Any(change => change.Earliest <= row && row <= change.Latest);
        return
        [
            Count(changes.Length > 0),
            Count(RegimeHistory.RowsBetween(changes, search.Fit.Sample.Length).Any(IsShown)),
            Count(changes.Any(change => !change.IsBreak)),
            Count(changes.Length > 1),
            changes.Length > 0 && rows.Length > 0 ? Count(rows.All(IsCovered)) : double.NaN,
        ];
    }

    public void Run()
    {
        Transplants transplants = new(real);
        foreach (
            string label in (string[])["none", .. Transplants.Lines, "curve", "curve-fitted", .. Transplants.Changes]
        )
        {
            foreach (string kind in Transplants.SixKinds.Concat(Transplants.FurtherKinds))
            {
                runner.Row($"regimes {label} {kind}", Columns, (random, seed) =>
                {
                    (Sample sample, int[] rows) = transplants.DrawChanging(kind, label.Split('-')[0], random);
                    return Measure(Fit(sample, label == "curve-fitted" ? 2 : 1), rows, seed);
                });
            }
        }
    }
}
