using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.TimeSeries;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Panels;

/// <summary>Tests across series whose draws have the same signs, so that their dependence needs no model.</summary>
internal static class Pooling
{
    /// <summary>Fisher's sum of minus the log of each series' p-value, for the data and for every draw.</summary>
    public static Scores Fisher(IEnumerable<Scores> series) => Scores.Sum(series.Select(MinusLogPValues));

    /// <summary>The sum of all the series' scores of a relation.</summary>
    public static Scores Relation(IEnumerable<(Sample Series, Scores Scores)> members, Work work) =>
        Scores.Sum(members.Select(member => Share(member.Series, member.Scores, work))).Standardised();

    /// <summary>
    /// Residuals also return where y does by itself, so x must take part. This is the least level at which it does in
    /// half of the series.
    /// </summary>
    public static double PartOfX(OwnEstimate[] series, double alpha, Work work)
    {
        // A formula's parameters may have no zero to test, and the slow movements cannot carry many powers.
        double PValue(OwnEstimate own) =>
            new RoleOfX(own.Fit.Sample, own.Fit.Model.Terms, alpha, work).Under(own.Fit)
                is not (Role.Needed or Role.MayStandForTime)
                ? 1
            : own.Fit.Curve.Degree is > 0 and <= 3 and int degree
                ? own.Estimate.Law?.PValueOfZeros(Enumerable.Range(1, degree)) ?? 0
            : 0;
        return series.Select(PValue).Order().ElementAt((series.Length - 1) / 2);
    }

    /// <summary>
    /// Westfall and Young's step-down: each series is referred to the best of itself and those behind it.
    /// </summary>
    public static double[] StepDown(Scores[] series)
    {
        Scores[] alike = Array.ConvertAll(series, scores => scores.Standardised());
        int[] weakestFirst = [.. Enumerable.Range(0, series.Length).OrderBy(i => alike[i].Observed)];
        double[] adjusted = new double[series.Length];
        double[] best = [.. Enumerable.Repeat(double.MinValue, series[0].Drawn.Length)];
        foreach (int i in weakestFirst)
        {
            best = [.. best.Zip(alike[i].Drawn, double.MaxNumber)];
            adjusted[i] = Math.Max(series[i].PValue, new Scores(alike[i].Observed, best).PValue);
        }

        double largest = 0;
        foreach (int i in Enumerable.Reverse(weakestFirst))
        {
            adjusted[i] = largest = Math.Max(largest, adjusted[i]);
        }

        return adjusted;
    }

    /// <summary>A y that is stationary returns under any curve, which is no evidence of a relation.</summary>
    private static Scores Share(Sample series, Scores scores, Work work)
    {
        bool returnsAlone = new Diagnosis(series.Y, series.Positions, work).IsStationary(StationarityCheck.ForPanels);
        return new Scores(
            returnsAlone ? Math.Min(0, scores.Observed) : scores.Observed,
            Array.ConvertAll(scores.Drawn, value => double.IsFinite(value) ? value : 0)
        );
    }

    /// <summary>A draw that failed in one series counts there as the series' median.</summary>
    private static Scores MinusLogPValues(Scores scores)
    {
        double usual = scores.Drawn.Where(double.IsFinite).Median();
        double[] drawn = Array.ConvertAll(scores.Drawn, value => double.IsFinite(value) ? value : usual);
        return new Scores(scores.Observed, drawn).Ranked();
    }
}
