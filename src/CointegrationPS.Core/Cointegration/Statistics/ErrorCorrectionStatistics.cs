using System.Runtime.CompilerServices;
using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Cointegration.Statistics;

/// <summary>
/// Statistics of error correction, large if deviations are corrected. Most are partial correlations of the last
/// residual with the next steps, in regressions that give volatile dates less weight. For one thread.
/// </summary>
internal sealed class ErrorCorrectionStatistics
{
    public const int Count = 6;

    /// <summary>
    /// It is then a third of either sum: it has two others beside it in the first, and three in the second.
    /// </summary>
    private const double VarianceRatioWeight = 1.5;

    private readonly NoCointegrationWorld _world;
    private readonly ErrorCorrectionColumns _columns;
    private readonly PartialMoments _all;
    private readonly PartialMoments _given;
    private readonly RootLikelihood _root;

    public ErrorCorrectionStatistics(NoCointegrationWorld world)
    {
        (_world, _columns, _root) = (world, new ErrorCorrectionColumns(world), new RootLikelihood(world.Fit));
        (_all, _given) = (new PartialMoments(_columns.Count), new PartialMoments(_columns.Count));
    }

    private enum Statistic
    {
        CorrectionByY,
        Likelihood,
        VarianceRatio,
        DickeyFuller,
        CorrectionByRegressors,
        CorrectionByAll,
    }

    /// <summary>
    /// Two sums of the statistics, each in standard deviations of its draws: those that are best when y
    /// adjusts, and those for when the regressors do. The variance ratio needs no lags, and steadies both.
    /// </summary>
    public static Scores[] Combine(double[] observed, double[][] drawn)
    {
        Scores Of(Statistic statistic) => new Scores(observed[(int)statistic], drawn[(int)statistic]).Standardised();
        Scores steadying = Of(Statistic.VarianceRatio);
        Scores yAdjusts = Scores.Sum([Of(Statistic.CorrectionByY), Of(Statistic.Likelihood), steadying]);
        Scores othersAdjust = Scores.Sum([
            Of(Statistic.DickeyFuller),
            Of(Statistic.CorrectionByRegressors),
            Of(Statistic.CorrectionByAll),
            steadying.Times(VarianceRatioWeight),
        ]);
        return [yAdjusts.Standardised(), othersAdjust.Standardised()];
    }

    public void Measure(FittedSeries series, Span<double> statistics)
    {
        _columns.Load(series, _all);
        _given.CopyFrom(_all);
        _given.RegressOut(..(1 + _world.Lags.Own));
        statistics[(int)Statistic.DickeyFuller] = Correction(_given);
        _given.RegressOut(_columns.StepOfY);
        statistics[(int)Statistic.CorrectionByRegressors] = Correction(_given);

        _all.RegressOut(..(1 + _world.Lags.Joint));
        _all.RegressOut(_columns.PastOfRegressors);
        _given.CopyFrom(_all);
        _given.RegressOut(_columns.StepsOfModel);
        statistics[(int)Statistic.CorrectionByY] = Correction(_given);
        statistics[(int)Statistic.CorrectionByAll] = CorrectionByAll();

        statistics[(int)Statistic.Likelihood] = _root.Ratio(series);
        statistics[(int)Statistic.VarianceRatio] = LogVarianceRatio(series.Residuals);
    }

    /// <summary>Breitung's (2002): residuals that wander have running sums that stray far.</summary>
    [MethodImpl(Simd.Kernel)]
    private static double LogVarianceRatio(double[] residuals)
    {
        (double sum, double squares) = (0, 0);
        foreach (double residual in residuals)
        {
            sum += residual;
            squares += sum * sum;
        }

        return Math.Log(Vectors.SumOfSquares(residuals) / squares);
    }

    private double Correction(PartialMoments moments) =>
        -moments.Correlation(_columns.Deviation, _columns.StepOfDeviation);

    /// <summary>The multiple correlation of the deviation with all steps, with the model's slopes left free.</summary>
    private double CorrectionByAll()
    {
        int deviation = _columns.Deviation;
        _all.RegressOut(_columns.LevelsOfModel);
        _given.RegressOut(_columns.LevelsOfModel);
        _given.RegressOut(_columns.StepOfDeviation);
        return Math.Sqrt(Math.Max(0, 1 - (_given[deviation, deviation] / _all[deviation, deviation])));
    }
}
