using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// The world without a long-run relation: y may move with the model in the short run, but the errors are the running
/// sum of an autoregression. They get no drift: one that was only chance would make the test reject too often.
/// </summary>
internal sealed record IntegratedSieve(Sieve OfSteps) : INullWorld
{
    public static Algorithm Algorithm { get; } = new("NoRelation", 1);

    /// <summary>The lagged steps of the errors that the data call for.</summary>
    public int Lags => OfSteps.Errors.OwnCoefficients.Length;

    public static IntegratedSieve Fit(ModelFit fit, Work work)
    {
        RegressorProcess regressors = RegressorProcess.Fit(fit.Sample, work);
        double[] steps = Vectors.Centred(ErrorSteps(fit));
        int most = SeriesProcess.MostLags(fit.Sample.Length);
        double hannanQuinn = 2 * Math.Log(Math.Log(steps.Length));
        int order = Autoregression.ChooseOrder(steps, most, work, hannanQuinn);
        int first = Math.Max(order, regressors.FirstComplete);
        Sieve ofSteps = new(
            fit,
            regressors.From(first),
            ErrorProcess.Fit(steps, regressors.X.Innovations, (0, order), first, work)
        );
        ofSteps.RequireRandomErrors();
        return new IntegratedSieve(ofSteps);
    }

    public ISeriesSampler CreateSampler(Work work) => new SieveSampler(OfSteps, work) { SumsErrors = true };

    /// <summary>
    /// The steps of y given those of the model's columns. Steps of least-squares residuals would hold a spurious curve.
    /// </summary>
    private static double[] ErrorSteps(ModelFit fit)
    {
        double[] steps = Vectors.Differences(fit.Residuals);
        new DesignColumns(fit).InSteps().Solve(steps);
        return steps;
    }
}
