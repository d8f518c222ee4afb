using System.Runtime.CompilerServices;
using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Cointegration.Statistics;

/// <summary>
/// Signs that a deviation from the model is pulled back, large if it is. Most are partial correlations of the last
/// residual with the next steps, in regressions that give volatile dates less weight. For one thread.
/// </summary>
internal sealed class PullStatistics
{
    public const int Count = 6;

    private readonly UnrelatedWorld _world;
    private readonly PullColumns _columns;
    private readonly PartialMoments _all;
    private readonly PartialMoments _given;
    private readonly RootLikelihood _root;

    public PullStatistics(UnrelatedWorld world)
    {
        (_world, _columns, _root) = (world, new PullColumns(world), new RootLikelihood(world.Fit));
        (_all, _given) = (new PartialMoments(_columns.Count), new PartialMoments(_columns.Count));
    }

    private enum Sign
    {
        PullOnY,
        Likelihood,
        VarianceRatio,
        DickeyFuller,
        PullOnRegressors,
        PullOnAll,
    }

    /// <summary>
    /// Two sums of the signs, each in standard deviations of its draws: those that are best when y
    /// adjusts, and those for when the regressors do. The variance ratio needs no lags, and steadies both.
    /// </summary>
    public static Scores[] Combine(double[] observed, double[][] drawn)
    {
        Scores Of(Sign sign) => new Scores(observed[(int)sign], drawn[(int)sign]).Standardised();
        Scores steadying = Of(Sign.VarianceRatio);
        Scores yAdjusts = Scores.Sum([Of(Sign.PullOnY), Of(Sign.Likelihood), steadying]);
        Scores othersAdjust = Scores.Sum([
            Of(Sign.DickeyFuller),
            Of(Sign.PullOnRegressors),
            Of(Sign.PullOnAll),
            steadying.Times(1.5),
        ]);
        return [yAdjusts.Standardised(), othersAdjust.Standardised()];
    }

    public void Measure(FittedSeries series, Span<double> statistics)
    {
        _columns.Load(series, _all);
        _given.CopyFrom(_all);
        _given.RegressOut(..(1 + _world.Lags.Own));
        statistics[(int)Sign.DickeyFuller] = Pull(_given);
        _given.RegressOut(_columns.StepOfY);
        statistics[(int)Sign.PullOnRegressors] = Pull(_given);

        _all.RegressOut(..(1 + _world.Lags.Joint));
        _all.RegressOut(_columns.PastOfRegressors);
        _given.CopyFrom(_all);
        _given.RegressOut(_columns.StepsOfModel);
        statistics[(int)Sign.PullOnY] = Pull(_given);
        statistics[(int)Sign.PullOnAll] = PullOnAll();

        statistics[(int)Sign.Likelihood] = _root.Ratio(series);
        statistics[(int)Sign.VarianceRatio] = LogVarianceRatio(series.Residuals);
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

    private double Pull(PartialMoments moments) => -moments.Correlation(_columns.Deviation, _columns.StepOfDeviation);

    /// <summary>The multiple correlation of the deviation with all steps, with the model's slopes left free.</summary>
    private double PullOnAll()
    {
        int deviation = _columns.Deviation;
        _all.RegressOut(_columns.LevelsOfModel);
        _given.RegressOut(_columns.LevelsOfModel);
        _given.RegressOut(_columns.StepOfDeviation);
        return Math.Sqrt(Math.Max(0, 1 - (_given[deviation, deviation] / _all[deviation, deviation])));
    }
}
