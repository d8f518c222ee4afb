using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>What is built on a relation must say so if the data show none.</summary>
internal static class RelationCheck
{
    private const int Draws = 399;

    /// <summary>
    /// A forecast's level is that of its intervals, and no reason to doubt the relation more or less.
    /// </summary>
    private const double Level = 0.05;

    /// <summary>A restriction's test draws nothing, so the draws behind its caution must not vary between runs.</summary>
    private const long FixedSeed = 1;

    public static bool Shows(double pValue) => pValue <= Level;

    public static (double PValue, string[] Notes) Of(ModelFit fit, long seed, string consequence, Work work)
    {
        double p = new ErrorCorrectionTest.Prepared(fit, work).Draw(new DrawPlan(Draws, seed), work).PValue;
        string[] unshown = !Shows(p) ? [$"No long-run relation is shown (p = {Show(p, 2)}), so {consequence}"] : [];
        return (p, [.. unshown, .. WanderingCheck.Notes(fit.Sample, work)]);
    }

    /// <summary>The cautions on a restriction, where the data are long enough to ask.</summary>
    public static string[] OnRestricting(ModelFit fit, Work work) =>
        CointegrationException.IfDataAllow(() => Of(fit, FixedSeed, "there may be none to restrict.", work).Notes)
        ?? [];
}
