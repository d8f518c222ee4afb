using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// The world without a long-run relation, given the regressors as they were observed. The errors are what the
/// regressors' steps explain of them, plus a walk whose innovations keep their dates and get random signs. The model's
/// columns never change, so a draw costs a few passes over the data.
/// </summary>
internal sealed class FixedRegressorWorld
{
    private const double LargestAutocorrelation = 0.95;

    /// <summary>
    /// Noise on a walk, and averaging over a period, make its steps a moving average. This is the autocorrelation of
    /// one with 0.6.
    /// </summary>
    private const double LargestOfMovingAverage = 0.44;

    /// <summary>A moving average below minus this hides the walk from single steps.</summary>
    private const double Noisy = 0.55;

    /// <summary>
    /// In standard errors. The bar is low, since a drift that is missed does far more harm than a false one.
    /// </summary>
    private const double LikelyDrift = 1.5;

    private const double StrongDrift = 3;

    private readonly double[] _explained;
    private readonly double[] _innovations;
    private readonly double _movingAverage;
    private readonly Recursion _walk;

    public FixedRegressorWorld(ModelFit fit)
    {
        fit.Sample.RequireFewControls();
        (Fit, Columns) = (fit, new DesignColumns(fit));
        double[] observedSteps = Vectors.Differences(fit.Residuals);
        StepsOfFit = Vectors.Differences(fit.Sample.Y);
        Vectors.AddScaled(StepsOfFit, -1, observedSteps);

        (double[] Steps, double TRatio)[] regressors = Array.ConvertAll(fit.Sample.RandomRegressors, DriftOf);
        (double[] Steps, double TRatio) steepest = regressors.MaxBy(own => own.TRatio);
        double[] drift = (steepest.TRatio > StrongDrift ? LocalDrift.Of(steepest.Steps) : null)
            ?? Columns.FixedSteps[0];
        double[][] ofModel = [drift, .. Columns.All.Select(column => Vectors.Differences(column))];
        LeastSquares shortRun = LeastSquares.Of(
            [.. ofModel, .. LeadsAndLags(ofModel, regressors)],
            observedSteps.Length
        );
        double[] steps = shortRun.Residuals(observedSteps);
        Sieve.RequireRandom(fit.Sample, steps);

        // A drift that was only chance would make a test reject too often. But where a regressor drifts, the fit has
        // tied the drift of y to it, and the draws must have both.
        double chance = steepest.TRatio > LikelyDrift ? 0 : shortRun.Coefficients[0];
        _explained = [fit.Residuals[0], .. observedSteps.Zip(steps, (all, own) => all - own - chance)];
        Vectors.Accumulate(_explained.AsSpan(1), _explained);

        // One coefficient for the steps. With more, those of errors that do return would make the draws return too.
        Weights = VolatilityWeights.Of(steps);
        double autocorrelation = Math.Min(Autocorrelation(steps), LargestAutocorrelation);
        (double autoregression, _movingAverage) =
            autocorrelation > LargestOfMovingAverage
                ? (autocorrelation, 0)
                : (0.0, MovingAverage.Of(steps, Weights, autocorrelation, Columns.Random.Length));
        double[] innovations = Autoregression.Filter(steps, [autoregression]);
        new Recursion(-_movingAverage).Run(innovations);
        _innovations = Vectors.Centred(innovations);

        _walk = new Recursion(1 + autoregression, -autoregression);
        Smoothing = _movingAverage < -Noisy ? new Recursion(-_movingAverage) : null;
    }

    /// <summary>The statistics of one series of errors, which are y less the fitted model.</summary>
    public delegate double[] Measure(ReadOnlySpan<double> errors);

    public ModelFit Fit { get; }

    public DesignColumns Columns { get; }

    /// <summary>With the steps of the errors, they make those of y.</summary>
    public double[] StepsOfFit { get; }

    /// <summary>For each step. They are the same for the data and for every draw.</summary>
    public double[] Weights { get; }

    /// <summary>Where noise lies on the walk, the exponential mean that leaves a plain walk; else null.</summary>
    public Recursion? Smoothing { get; }

    /// <summary>Each statistic of the data and of the draws. Every thread gets a measure of its own.</summary>
    public Scores[] Run(Func<Measure> createMeasure, DrawPlan plan, Work work, KeptDraws? kept = null)
    {
        Func<RandomStream, double[]> CreateDraw()
        {
            (Measure measure, DateSigns source) = (createMeasure(), new(Fit.Sample.Shared));
            (double[] shocks, double[] errors) = (new double[_innovations.Length], new double[_explained.Length]);
            return random =>
            {
                source.Fill(random, shocks);
                Vectors.Multiply(shocks, shocks, _innovations);
                errors[0] = 0;
                shocks.CopyTo(errors, 1);
                Vectors.AddScaled(errors.AsSpan(2), _movingAverage, shocks);
                _walk.Run(errors);
                Vectors.AddScaled(errors, 1, _explained);
                return measure(errors);
            };
        }

        double[] observed = createMeasure()(Fit.Residuals);
        double[][] drawn = Resampling.ByStatistic((kept ?? new()).Upto(plan, CreateDraw, work));
        return [.. observed.Zip(drawn, (own, others) => new Scores(own, others))];
    }

    /// <summary>
    /// Apart from the model's seasons, breaks and impulses. The wide window lets noise cancel.
    /// </summary>
    private (double[] Steps, double TRatio) DriftOf(double[] levels)
    {
        double[] rest = Columns.StepsBeyondDates(levels);
        double drift = Columns.ByDates.Coefficients[0];
        return (
            Array.ConvertAll(rest, step => step + drift),
            Math.Abs(drift) / LongRun.ErrorOfMean(rest, Math.Sqrt(rest.Length))
        );
    }

    private double Autocorrelation(double[] steps)
    {
        double[] earlier = VolatilityWeights.Apply(Weights, steps, 1, 1);
        return Vectors.Dot(earlier, VolatilityWeights.Apply(Weights, steps, 0, 1)) / Vectors.SumOfSquares(earlier);
    }

    /// <summary>
    /// The regressors' last and next steps that BIC keeps, as when markets close at different hours. The level of the
    /// residuals is in that regression, or error correction would pass for such a lag.
    /// </summary>
    private IEnumerable<double[]> LeadsAndLags(double[][] stepsOfModel, (double[], double)[] regressors)
    {
        double[] response = Vectors.Differences(Fit.Residuals);
        LeastSquares given = LeastSquares.Of([.. stepsOfModel, Fit.Residuals.AsMemory(..^1)], response.Length);
        given.Solve(response);
        bool Matters(double[] column)
        {
            double[] products = given.Residuals(column);
            Vectors.Multiply(products, products, response);
            return Math.Pow(products.Sum(), 2) > Math.Log(products.Length) * Vectors.SumOfSquares(products);
        }

        foreach ((double[] steps, double drift) in regressors)
        {
            (double[] last, double[] next) = ([steps.Average(), .. steps[..^1]], [.. steps[1..], steps.Average()]);

            // The slope is spent on a drift, so what the draws get wrong of the response to that regressor stays in
            // them.
            if (drift > StrongDrift || Matters(last))
            {
                yield return last;
            }

            if (Matters(next))
            {
                yield return next;
            }
        }
    }
}
