using CointegrationPS.Estimation;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using MathNet.Numerics;

namespace CointegrationPS.Specification.Adaptive;

/// <summary>
/// Whether a departure from a form shows in the slow movements too. In the short run a curve is easily faked: by an x
/// that adjusts, a y that lies ahead, or a response that changes over time. docs/verdict.md states it.
/// </summary>
internal sealed class LongRunCheck(ModelFit fit, Work work)
{
    private const int FeedbackLags = 4;

    private LowFrequencyRegression Slow => field ??= new LowFrequencyRegression(fit, work);

    /// <summary>Of no next power of x in the slow movements; 1 if they cannot tell.</summary>
    public double NextPowerPValue() => Slow.PValueOfLast(1, Rival.Polynomial(Rival.NextPower(fit)).Columns(fit)[^1]);

    /// <summary>
    /// Of no departure in the rival's shape. The shape is found from the fast movements alone, so that the slow ones
    /// are a fresh witness, and can speak even on a shape with more parameters than they could fit.
    /// </summary>
    public double ShapePValue(Rival rival, double errorRoot) =>
        Slow.IfIdentified(FastShape(rival.Columns(fit), errorRoot)) is CoefficientDistribution law
            ? law.Below(law.Only(fit.ParameterCount), 0)
            : 1;

    /// <summary>Of the null that the last two residuals do not help to foretell the step of x.</summary>
    public double FeedbackPValue()
    {
        double[] steps = Vectors.AroundDrift(fit.Sample.X, fit.Sample.Positions).Steps;
        double[] weights = VolatilityWeights.Of(steps);
        double[] Weighted(double[] values, int lag) => VolatilityWeights.Apply(weights, values, lag, FeedbackLags);
        double[][] own =
        [
            weights[FeedbackLags..],
            .. Enumerable.Range(1, FeedbackLags).Select(lag => Weighted(steps, lag)),
        ];
        double[][] all = [.. own, Weighted(fit.Residuals, 0), Weighted(fit.Residuals, 1)];
        NestedRegression regression = NestedRegression.Of([.. all], Weighted(steps, 0), work);
        double unexplained = regression.ResidualSumOfSquares(all.Length) / regression.ResidualSumOfSquares(own.Length);
        return unexplained < 1
            ? SpecialFunctions.BetaRegularized((own[0].Length - all.Length) / 2.0, 1, unexplained)
            : 1;
    }

    private double[] FastShape(double[][] columns, double errorRoot)
    {
        double[] Filtered(double[] values) => Autoregression.Filter(values, [errorRoot])[1..];
        double[][] ofModel = new DesignColumns(fit).All;
        LeastSquares regression = LeastSquares.Of(
            [.. ofModel.Concat(columns).Select(Filtered), Vectors.Differences(fit.Sample.X), .. Slow.Cosines.Waves],
            fit.Sample.Length - 1
        );
        regression.Solve(Filtered(fit.Residuals));
        double[] shape = new double[fit.Sample.Length];
        for (int j = 0; j < columns.Length; j++)
        {
            Vectors.AddScaled(shape, regression.Coefficients[ofModel.Length + j], columns[j]);
        }

        return shape;
    }
}
