using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Systems;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>Runs a model on from the observed series, along the paths that are given.</summary>
internal sealed class ForecastRecursion
{
    private readonly Sample _observed;
    private readonly double[]?[] _paths;
    private readonly double[][] _fixedSteps;
    private readonly DifferenceEquation[] _estimated;
    private readonly int[] _given;

    /// <summary>For each equation, the part of its innovations that those of the given series do not explain.</summary>
    private readonly double[][] _own;

    public ForecastRecursion(Sample observed, DifferenceEquation[] estimated, double[]?[] paths, double[][] fixedSteps)
    {
        (_observed, _paths, _fixedSteps, _estimated) = (observed, [.. paths, null], fixedSteps, estimated);
        _given = [.. Enumerable.Range(0, _estimated.Length).Where(i => _paths[_estimated[i].Series] is not null)];
        int rows = _estimated[0].Residuals.Length;
        LeastSquares ofGiven = OnGiven(_estimated);

        // Residuals are smaller than the innovations, by the coefficients that were fitted.
        double inflation = Math.Sqrt(rows / (double)(rows - _estimated[0].Sources.Length - fixedSteps.Length));
        _own = Array.ConvertAll(_estimated, equation =>
            Array.ConvertAll(ofGiven.Residuals(equation.Residuals), value => inflation * value)
        );
    }

    public bool HasScenario => _given.Length > 0;

    private int Horizon => _fixedSteps[0].Length + 1 - _observed.Length;

    /// <summary>
    /// The system that draws a past. The innovations of the given series stay as they were, and only the rest get
    /// random signs: with one sign for all, every draw would have the same loadings.
    /// </summary>
    public DifferenceSystem Past()
    {
        if (!HasScenario)
        {
            return new DifferenceSystem(_estimated, _fixedSteps);
        }

        double[] unlagged = new double[_observed.Length - 1 - _own[0].Length];
        double[][] loadings = Loadings(_estimated);
        return new DifferenceSystem(
            [
                .. _estimated.Select(
                    (equation, i) =>
                        equation with
                        {
                            OfFixed = [.. equation.OfFixed, .. loadings[i]],
                            Residuals = _own[i],
                        }
                ),
            ],
            [.. _fixedSteps, .. _given.Select(i => (double[])[.. unlagged, .. _estimated[i].Residuals])]
        );
    }

    /// <summary>Without a stream, all innovations that are not given are zero.</summary>
    public (double X, double Y, double LongRun)[] Run(
        FittedModel relation,
        DifferenceEquation[] equations,
        RandomStream? random
    )
    {
        int n = _observed.Length;
        double[][] levels =
        [
            .. ErrorCorrectionModel
                .Levels(_observed, relation)
                .Zip(_paths, (past, path) => (double[])[.. past, .. path ?? new double[Horizon]]),
        ];
        int start = random is null ? 0 : FirstDate(random);
        double[][] loadings = Loadings(equations);
        for (int t = n; t < n + Horizon; t++)
        {
            double[] expected = Array.ConvertAll(equations, equation =>
                levels[equation.Series][t - 1] + equation.Expected(levels, _fixedSteps, t)
            );
            double[] givenInnovations = Array.ConvertAll(_given, i => levels[_estimated[i].Series][t] - expected[i]);
            double sign = random is null ? 0 : (2 * random.NextIndex(2)) - 1;
            foreach (int i in Enumerable.Range(0, expected.Length).Except(_given))
            {
                double[] own = _own[i];
                levels[_estimated[i].Series][t] =
                    expected[i]
                    + Vectors.Dot(loadings[i], givenInnovations)
                    + (sign * own[(start + t - n) % own.Length]);
            }
        }

        Regressors regressors = new(levels[0], levels[1..^1]);
        return
        [
            .. Enumerable
                .Range(n, Horizon)
                .Select(t =>
                    (levels[0][t], relation.ValueAt(regressors, t) + levels[^1][t], relation.ValueAt(regressors, t))
                ),
        ];
    }

    private LeastSquares OnGiven(DifferenceEquation[] equations) =>
        LeastSquares.Of([.. _given.Select(i => equations[i].Residuals)], equations[0].Residuals.Length);

    /// <summary>How each equation's innovation goes with those of the given series.</summary>
    private double[][] Loadings(DifferenceEquation[] equations)
    {
        LeastSquares ofGiven = OnGiven(equations);
        return Array.ConvertAll(equations, equation =>
        {
            ofGiven.Solve([.. equation.Residuals]);
            return ofGiven.Coefficients.ToArray();
        });
    }

    /// <summary>
    /// A future takes a run of past dates, so that volatile spells stay together. Half of them start in the last third,
    /// since volatility lasts.
    /// </summary>
    private int FirstDate(RandomStream random)
    {
        int rows = _estimated[0].Residuals.Length;
        int latest = Math.Max(0, rows - Horizon);
        return random.NextIndex(2) == 0
            ? random.NextIndex(rows)
            : Math.Max(0, latest - random.NextIndex(Math.Max(Math.Min(rows, 30), rows / 3)));
    }
}
