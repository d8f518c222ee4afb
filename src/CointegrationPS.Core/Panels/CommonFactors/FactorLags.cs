using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Panels.CommonFactors;

/// <summary>One number of lagged changes for all series, by the sum of their AIC.</summary>
internal static class FactorLags
{
    public const int Fewest = 1;
    private const int Most = 4;

    /// <summary>Every lag costs a short panel much power.</summary>
    private const int PointsForEachLag = 9;

    public static int Choose(FactorDesign design, Work work)
    {
        int most = Math.Clamp(design.Members.Min(member => member.Length) / PointsForEachLag, Fewest, Most);
        CipsStatistic statistic = new(design);
        double[][] deviations = statistic.Pool(design.Observed).Deviations;
        double[] mean = design.Mean(deviations);
        double[] Criteria(double[] own, FactorDesign.Member member)
        {
            double[] apart = LeastSquares.Residuals(
                own,
                [.. member.Own, Array.ConvertAll(member.Places, place => mean[place])]
            );
            double[] steps = Vectors.Centred(Vectors.Differences(apart));
            NestedRegression fits = NestedRegression.Of(
                [apart.AsMemory(most..^1), .. Autoregression.Lags(steps, most, most)],
                steps.AsMemory(most),
                work
            );
            return [.. Enumerable.Range(1, most + 1).Select(count => fits.Criterion(count, steps.Length - most, 2))];
        }

        double[][] byMember =
        [
            .. deviations.Zip(design.Members, Criteria).Where(criteria => criteria.All(double.IsFinite)),
        ];
        return Enumerable.Range(Fewest, most).MinBy(lags => byMember.Sum(criteria => criteria[lags]));
    }
}
