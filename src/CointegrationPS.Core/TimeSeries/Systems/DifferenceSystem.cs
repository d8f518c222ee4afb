using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries.Systems;

/// <summary>
/// Equations in first differences, run as the vector autoregression in levels that they amount to. An equation may use
/// the same date's steps of those before it.
/// </summary>
internal sealed class DifferenceSystem(DifferenceEquation[] equations, double[][] fixedSteps)
{
    private readonly (int Series, int Lag, double Coefficient)[][] _inLevels = Array.ConvertAll(equations, InLevels);

    /// <summary>
    /// Overwrites the levels with a wild draw, from the equations' first date on: each date keeps its residuals, with a
    /// random sign.
    /// </summary>
    public void Draw(double[][] levels, RandomStream random)
    {
        double[] signs = new double[equations[0].Residuals.Length];
        random.FillSigns(signs);
        int first = levels[0].Length - signs.Length;
        foreach (DifferenceEquation equation in equations)
        {
            Span<double> impulses = levels[equation.Series].AsSpan(first);
            Vectors.Multiply(impulses, signs, equation.Residuals);
            for (int j = 0; j < equation.OfFixed.Length; j++)
            {
                Vectors.AddScaled(impulses, equation.OfFixed[j], fixedSteps[j].AsSpan(first - 1));
            }
        }

        Run(levels, first);
    }

    private static (int, int, double)[] InLevels(DifferenceEquation equation)
    {
        static (int, int, double)[] TermsOf(Source source, double coefficient) =>
            source.IsLevel
                ? [(source.Series, 1, coefficient)]
                : [(source.Series, source.Lag, coefficient), (source.Series, source.Lag + 1, -coefficient)];
        return
        [
            .. equation.Sources.Zip(equation.Coefficients, TermsOf).SelectMany(terms => terms),
            (equation.Series, 1, 1),
        ];
    }

    /// <summary>Replaces the impulses by the levels, from one date on.</summary>
    [MethodImpl(Simd.Kernel)]
    private void Run(double[][] levels, int first)
    {
        for (int t = first; t < levels[0].Length; t++)
        {
            for (int i = 0; i < equations.Length; i++)
            {
                double sum = levels[equations[i].Series][t];
                foreach ((int other, int lag, double coefficient) in _inLevels[i])
                {
                    sum += lag <= t ? coefficient * levels[other][t - lag] : 0;
                }

                levels[equations[i].Series][t] = sum;
            }
        }
    }
}
