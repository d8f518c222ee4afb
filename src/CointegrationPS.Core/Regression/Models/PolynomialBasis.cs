using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

/// <summary>
/// Powers of t = (x - centre) / scale, in which a fit depends on neither the origin nor the units of x.
/// </summary>
internal readonly record struct PolynomialBasis(int Degree, double Centre, double Scale)
{
    public static PolynomialBasis For(int degree, ReadOnlySpan<double> x)
    {
        double spread = Vectors.StandardDeviation(x);
        return new PolynomialBasis(degree, Vectors.Mean(x), spread > 0 ? spread : 1);
    }

    public double Standardise(double x) => (x - Centre) / Scale;

    /// <summary>Fills the first Degree + 1 columns.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Fill(Func<int, Span<double>> columns, ReadOnlySpan<double> x)
    {
        columns(0).Fill(1);
        double inverse = 1 / Scale;
        for (int power = 1; power <= Degree; power++)
        {
            Span<double> previous = columns(power - 1);
            Span<double> column = columns(power);
            int i = 0;
            for (; i + Simd.Width <= column.Length; i += Simd.Width)
            {
                Lanes standardised = (Simd.Load(x, i) - Simd.All(Centre)) * Simd.All(inverse);
                Simd.Store(Simd.Load(previous, i) * standardised, column, i);
            }

            for (; i < column.Length; i++)
            {
                column[i] = previous[i] * ((x[i] - Centre) * inverse);
            }
        }
    }

    /// <summary>Coefficients of powers of t as coefficients of powers of x.</summary>
    public double[] ToUserUnits(ReadOnlySpan<double> coefficients)
    {
        double[] result = new double[Degree + 1];
        for (int power = Degree; power >= 0; power--)
        {
            for (int k = Degree; k >= 0; k--)
            {
                result[k] = ((k > 0 ? result[k - 1] : 0) - (Centre * result[k])) / Scale;
            }

            result[0] += coefficients[power];
        }

        return result;
    }
}
