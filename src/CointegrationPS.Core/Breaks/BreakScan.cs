using System.Runtime.CompilerServices;
using CointegrationPS.Estimation.Likelihood;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks;

/// <summary>
/// The restricted likelihood ratio of a break at each date, with AR(1) errors and given the step of x. A break's
/// columns are zero before its date, so sums from the end give every date in one pass. For one thread.
/// </summary>
internal sealed class BreakScan
{
    private static readonly double[] Roots = [0, 0.4, 0.65, 0.8, 0.9, 0.96, 0.99999];

    private readonly NullColumns _null;
    private readonly double[][] _design;
    private readonly LeastSquares _solver;
    private readonly double[] _standardised;
    private readonly double[] _filteredX;
    private readonly double[] _residuals;

    // By kind of break and date: what the break would explain at the present root.
    private readonly double[][] _gains;

    // By date: the break columns' inner products with themselves, less what the null's columns explain of those.
    private readonly double[] _levelNorm;
    private readonly double[] _crossNorm;
    private readonly double[] _slopeNorm;
    private readonly double[] _onLevel;
    private readonly double[] _onSlope;

    public BreakScan(ModelFit fit)
    {
        int n = fit.Sample.Length;
        double[] Column() => new double[n];
        _null = new NullColumns(fit, withPastSteps: false);
        _design = [.. Enumerable.Range(0, fit.ParameterCount).Select(_ => Column())];
        _solver = new LeastSquares(n, fit.ParameterCount + 1);
        (_standardised, _filteredX, _residuals, _gains) = (Column(), Column(), Column(), [Column(), Column()]);
        (_levelNorm, _crossNorm, _slopeNorm, _onLevel, _onSlope) = (Column(), Column(), Column(), Column(), Column());
        Margin = Math.Max(5, n / 20);
    }

    /// <summary>The points at each end at which no break is sought.</summary>
    private int Margin { get; }

    /// <summary>Of the last series: the likeliest root of its errors without a break.</summary>
    public double NullRoot { get; private set; }

    /// <summary>The largest ratio for each <see cref="BreakKind"/>.</summary>
    public void Measure(FittedSeries series, Span<double> statistics) => Scan(series, statistics, null);

    /// <summary>The ratio by kind and date; minus infinity in the margins.</summary>
    public double[][] Paths(FittedSeries series)
    {
        double[][] paths = [.. _gains.Select(gains => Array.ConvertAll(gains, _ => double.NegativeInfinity))];
        Scan(series, new double[paths.Length], paths);
        return paths;
    }

    private static void Filter(ReadOnlySpan<double> values, double rho, Span<double> filtered)
    {
        values.CopyTo(filtered);
        Vectors.AddScaled(filtered[1..], -rho, values);
        filtered[0] *= Math.Sqrt(1 - (rho * rho));
    }

    private void Scan(FittedSeries series, Span<double> statistics, double[][]? paths)
    {
        int n = _residuals.Length;
        _null.Prepare(series);
        _null.Fill(series, column => _design[column], 0, n);
        for (int t = 0; t < n; t++)
        {
            _standardised[t] = _null.Scale.Standardise(series.X[t]);
        }

        double ofNull = double.NegativeInfinity;
        statistics.Fill(double.NegativeInfinity);
        foreach (double rho in Roots)
        {
            double penalty = FitNull(series, rho);
            double total = Vectors.SumOfSquares(_residuals);
            double Likelihood(double gain) =>
                penalty - ((n - _design.Length - 1) * Math.Log(Math.Max(total - gain, 1e-12 * total)));
            (ofNull, NullRoot) = Likelihood(0) > ofNull ? (Likelihood(0), rho) : (ofNull, NullRoot);
            FindGains(rho);
            for (int kind = 0; kind < _gains.Length; kind++)
            {
                statistics[kind] = Math.Max(statistics[kind], Likelihood(Vectors.Range(_gains[kind]).Max));
                for (int t = Margin; paths is not null && t <= n - Margin; t++)
                {
                    paths[kind][t] = Math.Max(paths[kind][t], Likelihood(_gains[kind][t]));
                }
            }
        }

        for (int kind = 0; kind < _gains.Length; kind++)
        {
            statistics[kind] -= ofNull;
            foreach (ref double value in paths is null ? [] : paths[kind].AsSpan())
            {
                value -= ofNull;
            }
        }
    }

    /// <summary>Leaves the filtered residuals, and returns the likelihood's terms that do not depend on them.</summary>
    private double FitNull(FittedSeries series, double rho)
    {
        _null.FillShocks(_solver.Column, 0, _residuals.Length);
        for (int j = 0; j < _design.Length; j++)
        {
            Filter(_design[j], rho, _solver.Column(j + 1));
        }

        _solver.Factor();
        Filter(series.Residuals, rho, _residuals);
        _solver.Solve(_residuals);
        double penalty = Math.Log(1 - (rho * rho));
        for (int j = 0; j <= _design.Length; j++)
        {
            penalty -= _solver.Triangle(j, j) > 0 ? 2 * Math.Log(_solver.Triangle(j, j)) : 0;
        }

        return penalty;
    }

    /// <summary>
    /// After the filter a break at b has the columns (1, s_b) at b, and (1 - rho, s_t - rho s_(t-1)) at later t.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    private void FindGains(double rho)
    {
        int n = _residuals.Length;
        Filter(_standardised, rho, _filteredX);
        (double laterLevel, double laterCross, double laterSlope) = (0, 0, 0);
        for (int t = n - 1; t >= Margin; t--)
        {
            double s = _standardised[t];
            (_levelNorm[t], _crossNorm[t], _slopeNorm[t]) = (1 + laterLevel, s + laterCross, (s * s) + laterSlope);
            laterLevel += (1 - rho) * (1 - rho);
            laterCross += (1 - rho) * _filteredX[t];
            laterSlope += _filteredX[t] * _filteredX[t];
        }

        for (int j = 0; j <= _design.Length; j++)
        {
            double norm = _solver.Triangle(j, j);
            Project(_solver.Column(j), rho, norm > 0 ? 1 / norm : 0);
            for (int t = Margin; t < n; t++)
            {
                _levelNorm[t] -= _onLevel[t] * _onLevel[t];
                _crossNorm[t] -= _onLevel[t] * _onSlope[t];
                _slopeNorm[t] -= _onSlope[t] * _onSlope[t];
            }
        }

        // A break that the model already has leaves a norm of nothing but rounding.
        const double Least = 1e-7;
        Project(_residuals, rho, 1);
        for (int t = Margin; t <= n - Margin; t++)
        {
            double inverse = _levelNorm[t] > Least ? 1 / _levelNorm[t] : 0;
            double ownNorm = _slopeNorm[t] - (_crossNorm[t] * _crossNorm[t] * inverse);
            double ownPull = _onSlope[t] - (_crossNorm[t] * _onLevel[t] * inverse);
            double ofLevel = _onLevel[t] * _onLevel[t] * inverse;
            _gains[(int)BreakKind.Level][t] = ofLevel;
            _gains[(int)BreakKind.Slope][t] = ofLevel + (ownNorm > Least ? ownPull * ownPull / ownNorm : 0);
        }
    }

    /// <summary>The inner products of a scaled column with the two columns of a break at each date.</summary>
    [MethodImpl(Simd.Kernel)]
    private void Project(ReadOnlySpan<double> column, double rho, double scale)
    {
        (double laterLevel, double laterSlope) = (0, 0);
        for (int t = column.Length - 1; t >= Margin; t--)
        {
            double value = scale * column[t];
            _onLevel[t] = value + laterLevel;
            _onSlope[t] = (value * _standardised[t]) + laterSlope;
            laterLevel += (1 - rho) * value;
            laterSlope += _filteredX[t] * value;
        }
    }
}
