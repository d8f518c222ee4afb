using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>The signs that data are not of the kind that the test of a relation assumes.</summary>
internal static class Obstacles
{
    /// <summary>The first, with its sentence if that names what was found.</summary>
    public static (Obstacle Kind, string? Detail) Find(ModelFit fit, Work work)
    {
        if (HasFewValues(fit.Sample, fit.CurveParameterCount))
        {
            return (Obstacle.FewValuesOfX, null);
        }

        if (fit.IsExact || fit.Sample.Length < ModelFit.ShortestForTests)
        {
            return (Obstacle.None, null);
        }

        Diagnosis x = Diagnosis.Of(fit.Sample.X, fit, work);
        return AdditiveOutlier.Find(fit) is { DrownsTheRest: true } outlier
                ? (Obstacle.Outlier, (string?)outlier.Objection(fit.Sample))
            : SeasonalPattern.Find(fit) is { IsStrong: true } seasons ? (Obstacle.Seasons, (string?)seasons.Objection)
            : x.FollowsExactRule ? (Obstacle.ExactX, null)
            : x.ReturnsQuickly && x.IsStationary(StationarityCheck.ForRegressors) ? (Obstacle.StationaryX, null)
            : (Obstacle.None, null);
    }

    public static bool HasFewValues(Sample sample, int parameters)
    {
        int least = Math.Max(5, parameters + 2);
        return sample.X.Distinct().Take(least).Count() < least;
    }
}
