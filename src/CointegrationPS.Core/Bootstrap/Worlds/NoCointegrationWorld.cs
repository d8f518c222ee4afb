using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// The world without a long-run relation, in which any series may lead another in the short run: the steps of the
/// random regressors and of the errors are one vector autoregression. The errors get no drift, since one that was only
/// chance would make the test reject too often.
/// </summary>
internal sealed class NoCointegrationWorld : INullWorld
{
    private const double LargestRoot = 0.98;

    /// <summary>Longer series have power to spare, and a panel of real ones needs the caution.</summary>
    private const int ShortInPanel = 100;

    public NoCointegrationWorld(ModelFit fit, Work work)
    {
        fit.Sample.RequireFewControls();
        (Fit, Columns) = (fit, new DesignColumns(fit));
        int rows = fit.Sample.Length - 1;

        // Steps of least-squares residuals would hold a spurious curve, so the model is fitted again in steps.
        double[] errorSteps = Vectors.Differences(fit.Residuals);
        LeastSquares inSteps = Columns.InSteps();
        inSteps.Solve(errorSteps);
        ShortRun = Array.ConvertAll(Columns.Random, column => Undrawn(column) + inSteps.Coefficients[column]);

        double[][] observed = Array.ConvertAll(fit.Sample.RandomRegressors, levels => Vectors.Differences(levels));
        double[][] steps = [.. observed.Select(values => values.ToArray()), errorSteps];
        LeastSquares byDates = LeastSquares.Of([.. Columns.FixedSteps], rows);
        Array.ForEach(steps, values => byDates.Solve(values));
        Drifts = [.. observed.Select((values, i) => values.Zip(steps[i], (all, random) => all - random).ToArray())];
        if (fit.Sample is { Shared: not null, Length: <= ShortInPanel })
        {
            Drifts = [.. Drifts.Zip(steps, LessChance)];
        }

        Lags = LagOrders.Choose(steps, fit.Residuals, work);

        // With the level of the residuals in these regressions, the size rose to 0.10 for a cubic in a drifting x.
        Steps = VectorAutoregression.Fit(steps, Lags, work).Stabilised(LargestRoot);
        Innovations = Array.ConvertAll(Steps.Filter(steps), values => Vectors.Centred(values));
        Weights = VolatilityWeights.Of(Innovations[^1]);
    }

    public ModelFit Fit { get; }

    public DesignColumns Columns { get; }

    public LagOrders Lags { get; }

    /// <summary>How y moves with each random column of the model, beyond what a draw's response holds.</summary>
    public double[] ShortRun { get; }

    public VectorAutoregression Steps { get; }

    /// <summary>For each random regressor, the part of its steps that the dates fix.</summary>
    public double[][] Drifts { get; }

    /// <summary>Those of the regressors, then those of the errors.</summary>
    public double[][] Innovations { get; }

    /// <summary>The same for the data and for every draw, since a draw keeps each innovation's size and date.</summary>
    public double[] Weights { get; }

    public ISeriesSampler CreateSampler(Work work) => new NoCointegrationSampler(this, work);

    /// <summary>
    /// A mean step is partly chance, which each draw adds anew. That makes one test a little cautious, and a sum of
    /// many far too much so.
    /// </summary>
    public static double LessChance(double meanStep, double[] randomSteps)
    {
        double chance = Vectors.SumOfSquares(randomSteps) / randomSteps.Length / randomSteps.Length;
        return Math.CopySign(Math.Sqrt(Math.Max(0, (meanStep * meanStep) - chance)), meanStep);
    }

    private static double[] LessChance(double[] drift, double[] randomSteps)
    {
        double mean = Vectors.Mean(drift);
        double real = LessChance(mean, randomSteps);
        return Array.ConvertAll(drift, step => step - mean + real);
    }

    /// <summary>The coefficient of a column that a refit removes exactly, and that draws therefore leave out.</summary>
    private double Undrawn(int column) =>
        column >= Fit.CurveParameterCount ? Fit.Fitted.TermCoefficients[column - Fit.CurveParameterCount]
        : Fit.Curve is PolynomialCurve polynomial ? polynomial.Standardised[column]
        : 0;
}
