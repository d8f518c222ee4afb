using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.TimeSeries;

/// <summary>What kind of series one column is. Whatever needs to know asks here.</summary>
internal sealed class Diagnosis(double[] values, long[] positions, Work work)
{
    /// <summary>A trend that explains less of the variance cannot make unrelated series look related.</summary>
    private const double LeastTrendShare = 0.25;

    private const int Shortest = 10;

    /// <summary>A series whose neighbours are correlated less than this is nothing like a random walk.</summary>
    private const double QuickReturn = 0.5;

    /// <summary>It keeps the p-values.</summary>
    private Sample Owner
    {
        get => field ??= new(values, []);
        init;
    }

    /// <summary>
    /// Growth that slows down passes the test with a constant, and is not called stationary for that.
    /// </summary>
    public SeriesKind Kind =>
        FollowsExactRule ? SeriesKind.ExactRule
        : Outlier is not null ? SeriesKind.Outlier
        : IsTrendStationary(StationarityCheck.ForNotes) ? SeriesKind.TrendStationary
        : !HasTrend && IsStationary(StationarityCheck.ForNotes) ? SeriesKind.Stationary
        : SeriesKind.Integrated;

    /// <summary>A leap at the last point is news, which has had no time to be undone.</summary>
    public AdditiveOutlier? Outlier =>
        AdditiveOutlier.In(values) is { MimicsStationarity: true } outlier && outlier.Row < values.Length - 1
            ? outlier
            : null;

    public bool FollowsExactRule =>
        DataChecks.HasEqualSteps(values) || PValue(Trend.Constant, StationarityCheck.ForRegressors) is null;

    public double[] AroundTrend => field ??= TrendRegression.Residuals(values, Trend.Linear, positions);

    public bool HasTrend =>
        Vectors.SumOfSquares(AroundTrend) < (1 - LeastTrendShare) * Vectors.SumOfSquares(AroundMean);

    public bool ReturnsQuickly => Autoregression.Fit(AroundMean, 1, work)[0] < QuickReturn;

    private double[] AroundMean => field ??= Vectors.Centred(values);

    /// <summary>Of x or y, without the points that the model gives an impulse.</summary>
    public static Diagnosis Of(double[] column, ModelFit fit, Work work) =>
        new(AdditiveOutlier.Mended(column, AdditiveOutlier.ImpulseRows(fit)), fit.Sample.Positions, work)
        {
            Owner = fit.Sample,
        };

    /// <summary>What every cmdlet that tests for a relation, or relies on one, says of its y and x.</summary>
    public static string[] Notes(ModelFit fit, Work work, bool allowsStationaryX = false)
    {
        Sample sample = fit.Sample;
        string? ofY = Of(sample.Y, fit, work).Note(sample.Labels.YName, sample);
        string? ofX = allowsStationaryX ? null : Of(sample.X, fit, work).Note(sample.Labels.XName, sample);
        return [.. new[] { ofY, ofX }.OfType<string>()];
    }

    /// <summary>Null if nothing is wrong, or the series is too short to tell.</summary>
    public string? Note(string name, Sample dates) =>
        (values.Length < Shortest ? SeriesKind.Integrated : Kind) switch
        {
            SeriesKind.ExactRule => $"{Quote(name)} follows an exact rule, like a time index, and is not I(1).",
            SeriesKind.Outlier =>
                $"{Quote(name)} has an outlier at {dates.TimeAt(Outlier!.Row)}, which makes an I(1) series "
                    + "look stationary, and unrelated series look cointegrated.",
            SeriesKind.TrendStationary =>
                $"{Quote(name)} looks stationary around a trend (ADF test, 1% level), not I(1), "
                    + "and any two trends seem related.",
            SeriesKind.Stationary =>
                $"{Quote(name)} looks stationary (ADF test, 1% level), not I(1), so a relation with it is an "
                    + "ordinary regression and not cointegration. If these are differences or returns, use levels.",
            _ => null,
        };

    public bool IsStationary(StationarityCheck check) => PValue(Trend.Constant, check) <= check.Level;

    public bool IsTrendStationary(StationarityCheck check) => HasTrend && PValue(Trend.Linear, check) <= check.Level;

    /// <summary>Of a unit root; null if the series follows an exact recursion.</summary>
    public double? PValue(Trend trend, StationarityCheck check) =>
        Owner.Once((values, trend, check.DetrendsFirst, check.Lag), () =>
            check.PValue(trend == Trend.Linear ? AroundTrend : AroundMean, trend, positions, 1, work)
        );
}
