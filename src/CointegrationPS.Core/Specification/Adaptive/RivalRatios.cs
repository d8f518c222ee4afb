using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Estimation.Likelihood;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Adaptive;

/// <summary>
/// How much better each rival fits than the null, once the errors are filtered: the next two powers of x, and broken
/// lines with more and more knots. In a long series the SNU statistic is one more, for features too narrow for those.
/// For one thread.
/// </summary>
internal sealed class RivalRatios
{
    private const int Powers = 2;

    /// <summary>Quantiles of x, ordered so that each spline's knots come before the next one's.</summary>
    private static readonly double[] KnotQuantiles =
    [
        .. new[] { 8, 4, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15 }.Select(sixteenth => sixteenth / 16.0),
    ];

    private static readonly (int Knots, int Shortest)[] Splines = [(3, 0), (7, 40), (15, 120)];

    private readonly ModelFit _fit;
    private readonly NullColumns _null;
    private readonly FilteredGram _gram;

    /// <summary>The plain rivals, and then any guarded ones. They share the products of their columns.</summary>
    private readonly (RestrictedLikelihood OfPowers, RestrictedLikelihood OfSplines)[] _ways;
    private readonly int[] _knotCounts;
    private readonly double[] _knots;
    private readonly int _plain;
    private readonly int _line;

    /// <summary>
    /// Guarded rivals also let the response to a shock of x change with its level, which would otherwise pass for a
    /// curve. Their statistics follow the plain ones.
    /// </summary>
    public RivalRatios(ModelFit fit, bool withPastSteps, bool guarded)
    {
        (_fit, _null, _knotCounts) = (fit, new NullColumns(fit, withPastSteps), KnotCounts(fit));
        _knots = new double[_knotCounts[^1]];
        _plain = _null.ShockCount + (guarded ? 1 : 0);

        // Every rival has a line, which a formula may lack.
        _line = fit.Curve.Degree >= 1 ? 0 : 2;
        int nullCount = _plain + fit.ParameterCount;
        int shared = nullCount + _line;
        int response = shared + Powers + _knots.Length;
        _gram = new FilteredGram(_plain, response + 1);

        (RestrictedLikelihood, RestrictedLikelihood) Without(params int[] guard) =>
            (
                new([.. Enumerable.Range(0, shared + Powers).Except(guard), response], nullCount - guard.Length),
                new(
                    [
                        .. Enumerable.Range(0, shared).Except(guard),
                        .. Enumerable.Range(shared + Powers, _knots.Length),
                        response,
                    ],
                    nullCount - guard.Length
                )
            );
        _ways = guarded ? [Without(_plain - 1), Without()] : [Without()];
    }

    public static Rival Kernel { get; } = new("a kernel smooth");

    public static Rival[] RivalsOf(ModelFit fit) =>
        [
            .. Enumerable.Range(Rival.NextPower(fit), Powers).Select(Rival.Polynomial),
            .. KnotCounts(fit).Select(Rival.BrokenLine),
            .. HasKernel(fit) ? [Kernel] : Array.Empty<Rival>(),
        ];

    public static double Snu(FittedSeries series) =>
        new SnuStatistic().Evaluate(series.Pairs, Bandwidth.BySpread(series.X, BandwidthChoice.DefaultExponent));

    public void Measure(FittedSeries series, Span<double> statistics)
    {
        _null.Prepare(series);
        ReadOnlySpan<double> sorted = series.Pairs.Points.Values;
        for (int k = 0; k < _knots.Length; k++)
        {
            double position = KnotQuantiles[k] * (sorted.Length - 1);
            _knots[k] = _null.Scale.Standardise(
                double.Lerp(sorted[(int)position], sorted[(int)position + 1], position % 1)
            );
        }

        _gram.Load(sorted.Length, (column, firstRow, rows) => Fill(series, column, firstRow, rows));
        double[] ofKernel = HasKernel(_fit) ? [Snu(series)] : [];
        int next = 0;
        foreach ((RestrictedLikelihood ofPowers, RestrictedLikelihood ofSplines) in _ways)
        {
            ofPowers.Factor(_gram);
            ofSplines.Factor(_gram);
            double ofNull = ofPowers.Best(0).Value;
            for (int power = 1; power <= Powers; power++)
            {
                statistics[next++] = ofPowers.Best(_line + power).Value - ofNull;
            }

            foreach (int knots in _knotCounts)
            {
                statistics[next++] = ofSplines.Best(_line + knots).Value - ofNull;
            }

            ofKernel.CopyTo(statistics[next..]);
            next += ofKernel.Length;
        }
    }

    /// <summary>
    /// Of the last series under the null: the likeliest root of its errors, and the variance that is left.
    /// </summary>
    public (double Root, double Variance) NullFit()
    {
        RestrictedLikelihood ofPowers = _ways[0].OfPowers;
        int best = ofPowers.Best(0).GridPoint;
        return (RestrictedLikelihood.Grid[best], ofPowers.NullVariance(best));
    }

    private static bool HasKernel(ModelFit fit) => fit.Sample.Length - fit.Terms.Length >= Splines[^1].Shortest;

    private static int[] KnotCounts(ModelFit fit) =>
        [
            .. Splines
                .Where(spline => spline.Shortest <= fit.Sample.Length - fit.Terms.Length)
                .Select(spline => spline.Knots),
        ];

    [MethodImpl(Simd.Kernel)]
    private static void FillHinge(Span<double> hinge, ReadOnlySpan<double> standardised, double knot)
    {
        int t = 0;
        for (; t + Simd.Width <= hinge.Length; t += Simd.Width)
        {
            Simd.Store(Vector512.Abs(Simd.Load(standardised, t) - Simd.All(knot)), hinge, t);
        }

        for (; t < hinge.Length; t++)
        {
            hinge[t] = Math.Abs(standardised[t] - knot);
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void Fill(FittedSeries series, Func<int, Span<double>> column, int firstRow, int rows)
    {
        Span<double> standardised = stackalloc double[rows];
        (double centre, double inverse) = (_null.Scale.Centre, 1 / _null.Scale.Scale);
        ReadOnlySpan<double> x = series.X.AsSpan(firstRow, rows);
        for (int t = 0; t < rows; t++)
        {
            standardised[t] = (x[t] - centre) * inverse;
        }

        _null.FillShocks(column, firstRow, rows);
        if (_plain > _null.ShockCount)
        {
            Vectors.Multiply(column(_plain - 1), column(0), standardised);
        }

        _null.Fill(series, index => column(_plain + index), firstRow, rows);
        int next = _plain + _fit.ParameterCount;
        if (_line > 0)
        {
            column(next++).Fill(1);
            standardised.CopyTo(column(next++));
        }

        Span<double> power = column(next++);
        standardised.CopyTo(power);
        for (int degree = 1; degree < Rival.NextPower(_fit); degree++)
        {
            Vectors.Multiply(power, power, standardised);
        }

        Vectors.Multiply(column(next++), power, standardised);
        foreach (double knot in _knots)
        {
            FillHinge(column(next++), standardised, knot);
        }

        series.Residuals.AsSpan(firstRow, rows).CopyTo(column(next));
    }
}
