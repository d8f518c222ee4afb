using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Estimation.Likelihood;

/// <summary>
/// What every filtered regression of a series has: the steps of x, and the directions in which the null model can move.
/// </summary>
internal sealed class NullColumns(ModelFit fit, bool withPastSteps)
{
    /// <summary>
    /// Together these weights come close to any filter that the memory of x can need. The slowest reaches back 50
    /// dates, which in a short series would be much like x itself.
    /// </summary>
    private static readonly (double Decay, int Shortest)[] Averages = [(0, 0), (0.6, 0), (0.9, 0), (0.98, 200)];

    /// <summary>The step of x less its mean, then weighted sums of the steps before it; 0 at the first date.</summary>
    private readonly double[][] _shocks =
    [
        .. Enumerable.Range(0, CountOfShocks(fit, withPastSteps)).Select(_ => new double[fit.Sample.Length]),
    ];
    private readonly Recursion[] _averages = withPastSteps
        ? [.. DecaysFor(fit).Select(decay => new Recursion(decay))]
        : [];

    public int ShockCount => _shocks.Length;

    public PolynomialBasis Scale { get; private set; }

    public static int CountOfShocks(ModelFit fit, bool withPastSteps) => withPastSteps ? 1 + DecaysFor(fit).Count() : 1;

    [MethodImpl(Simd.Kernel)]
    public void Prepare(FittedSeries series)
    {
        double[] steps = _shocks[0];
        ReadOnlySpan<double> x = series.X.AsSpan(0, steps.Length);
        Scale = PolynomialBasis.For(fit.Curve.Degree ?? 1, x);
        (double meanStep, double inverse) = ((x[^1] - x[0]) / (x.Length - 1), 1 / Scale.Scale);
        for (int t = 1; t < x.Length; t++)
        {
            steps[t] = (x[t] - x[t - 1] - meanStep) * inverse;
        }

        for (int i = 0; i < _averages.Length; i++)
        {
            steps.AsSpan(..^1).CopyTo(_shocks[i + 1].AsSpan(1));
            _averages[i].Run(_shocks[i + 1]);
        }
    }

    public void FillShocks(Func<int, Span<double>> column, int firstRow, int rows)
    {
        for (int i = 0; i < _shocks.Length; i++)
        {
            _shocks[i].AsSpan(firstRow, rows).CopyTo(column(i));
        }
    }

    /// <summary>
    /// Fills one column for each parameter. Sums of squares keep their digits only for columns near zero, so those are
    /// centred where a constant allows it.
    /// </summary>
    public void Fill(FittedSeries series, Func<int, Span<double>> column, int firstRow, int rows)
    {
        if (fit.Curve.Degree is null)
        {
            fit.FillDesign(column, series.Regressors, firstRow, rows);
            return;
        }

        Scale.Fill(column, series.X.AsSpan(firstRow, rows));
        fit.FillTerms(column, series.Regressors, firstRow);
        for (int j = 0; j < fit.Sample.Controls.Length; j++)
        {
            double origin = series.Regressors.Controls[j][0];
            foreach (ref double value in column(fit.CurveParameterCount + j))
            {
                value -= origin;
            }
        }
    }

    private static IEnumerable<double> DecaysFor(ModelFit fit) =>
        Averages.Where(average => average.Shortest <= fit.Sample.Length).Select(average => average.Decay);
}
