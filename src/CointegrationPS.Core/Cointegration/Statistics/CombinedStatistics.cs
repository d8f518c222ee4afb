using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Cointegration.Statistics;

/// <summary>
/// Three signs that the deviations in a run of rows return: how fast they change for their size, and how much of them
/// y corrects, and the regressors. For one thread.
/// </summary>
internal sealed class CombinedStatistics
{
    public const int Count = 3;

    /// <summary>Changes over so many points are less a matter of noise than single steps are.</summary>
    private const int Reach = 3;

    private readonly FixedRegressorWorld _world;
    private readonly int _first;
    private readonly LeastSquares _inLevels;
    private readonly LeastSquares _byDates;
    private readonly LeastSquares _byRegressors;
    private readonly double[] _residuals;
    private readonly double[] _smoothed;
    private readonly double[] _deviation;
    private readonly double[] _step;
    private readonly double[] _stepOfY;

    public CombinedStatistics(FixedRegressorWorld world, Range rows)
    {
        (int first, int length) = rows.GetOffsetAndLength(world.Fit.Sample.Length);
        (DesignColumns design, int steps) = (world.Columns, length - 1);
        (_world, _first, _residuals, _smoothed) = (world, first, new double[length], new double[length]);
        (_deviation, _step, _stepOfY) = (new double[steps], new double[steps], new double[steps]);
        _inLevels = LeastSquares.Of([.. design.All.Select(column => column.AsMemory(rows))], length);
        (_byDates, _byRegressors) = (new(steps, design.FixedSteps.Length), new(steps, design.Random.Length));
        foreach ((int j, double[] column) in design.FixedSteps.Index())
        {
            Vectors.Multiply(_byDates.Column(j), column.AsSpan(first), Weights);
        }

        foreach ((int j, int column) in design.Random.Index())
        {
            Vectors.Differences(design.All[column].AsSpan(rows), _step);
            Vectors.Multiply(_byRegressors.Column(j), _step, Weights);
        }

        _byDates.Factor();
        _byRegressors.Factor(_byDates);
    }

    private ReadOnlySpan<double> Weights => _world.Weights.AsSpan(_first);

    /// <summary>The first statistic plus the larger of the others, in standard deviations of their draws.</summary>
    public static Scores Combine(Scores[] three)
    {
        Scores correction = Scores.Largest([three[1].Standardised(), three[2].Standardised()]);
        return Scores.Sum([three[0].Standardised(), correction.Standardised()]).Standardised();
    }

    /// <summary>With the model fitted anew to these rows. The errors are those of the whole sample.</summary>
    public double[] Measure(ReadOnlySpan<double> errors)
    {
        errors.Slice(_first, _residuals.Length).CopyTo(_residuals);
        _inLevels.Solve(_residuals);
        return Of(_residuals, errors, []);
    }

    /// <summary>Of residuals that the caller has made. The steps into the breaks' rows are left out.</summary>
    public double[] Of(ReadOnlySpan<double> residuals, ReadOnlySpan<double> errors, ReadOnlySpan<int> breaks)
    {
        if (_world.Smoothing is not null)
        {
            // Beneath noise every step looks like a correction, so only the smoothed deviations can tell.
            residuals.CopyTo(_smoothed);
            _world.Smoothing.Run(_smoothed);
            return [.. Enumerable.Repeat(Speed(_smoothed, 1), Count)];
        }

        double speed = Speed(residuals, Reach);

        residuals[..^1].CopyTo(_deviation);
        Vectors.Differences(residuals, _step);
        Vectors.Differences(errors[_first..], _stepOfY);
        Vectors.AddScaled(_stepOfY, 1, _world.StepsOfFit.AsSpan(_first));
        foreach (double[] series in (ReadOnlySpan<double[]>)[_deviation, _step, _stepOfY])
        {
            Vectors.Multiply(series, series, Weights);
            foreach (int row in breaks)
            {
                series[row - 1] = 0;
            }

            _byDates.Solve(series);
        }

        double byRegressors = CorrectionGivenY();
        _byRegressors.Solve(_deviation);
        _byRegressors.Solve(_step);
        double byY =
            -Vectors.Dot(_deviation, _step) / Math.Sqrt(Vectors.SumOfSquares(_deviation) * Vectors.SumOfSquares(_step));
        return [speed, byY, byRegressors];
    }

    private double Speed(ReadOnlySpan<double> residuals, int reach)
    {
        Span<double> changes = _step.AsSpan(reach - 1);
        residuals[reach..].CopyTo(changes);
        Vectors.AddScaled(changes, -1, residuals);
        return Math.Sqrt(Vectors.SumOfSquares(changes) / Vectors.SumOfSquares(residuals));
    }

    /// <summary>Minus the partial correlation of the deviation with its next step, given the step of y.</summary>
    private double CorrectionGivenY()
    {
        double norm = Math.Sqrt(Vectors.SumOfSquares(_stepOfY));
        double deviationOnY = norm > 0 ? Vectors.Dot(_deviation, _stepOfY) / norm : 0;
        double stepOnY = norm > 0 ? Vectors.Dot(_step, _stepOfY) / norm : 0;
        double ofDeviation = Vectors.SumOfSquares(_deviation) - (deviationOnY * deviationOnY);
        double ofStep = Vectors.SumOfSquares(_step) - (stepOnY * stepOnY);
        double product = Vectors.Dot(_deviation, _step) - (deviationOnY * stepOnY);

        // With a slope of exactly 0 the deviation's steps are those of y, and the regressors correct nothing.
        return ofStep > 1e-12 * stepOnY * stepOnY ? -product / Math.Sqrt(ofDeviation * ofStep) : 0;
    }
}
