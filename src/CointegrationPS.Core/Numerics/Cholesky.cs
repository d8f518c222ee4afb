using System.Runtime.CompilerServices;

namespace CointegrationPS.Numerics;

/// <summary>
/// Cholesky's factor as jagged rows. A test for a change makes thousands of one to four rows, for which MathNet's
/// matrices cost far more than the sums.
/// </summary>
internal static class Cholesky
{
    /// <summary>Of a matrix given by its lower triangle. A row that earlier ones explain gets a pivot of 0.</summary>
    public static double[][] Factor(int size, Func<int, int, double> entry)
    {
        double[][] factor = new double[size][];
        for (int i = 0; i < size; i++)
        {
            double[] row = factor[i] = new double[i + 1];
            for (int j = 0; j < i; j++)
            {
                double rest = entry(i, j) - Vectors.Dot(row.AsSpan(0, j), factor[j]);
                row[j] = factor[j][j] > 0 ? rest / factor[j][j] : 0;
            }

            double norm = entry(i, i);
            double pivot = norm - Vectors.SumOfSquares(row);
            row[i] = pivot > 1e-13 * norm ? Math.Sqrt(pivot) : 0;
        }

        return factor;
    }

    /// <summary>Replaces the values by the factor's inverse times them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SolveLower(double[][] factor, Span<double> values)
    {
        for (int i = 0; i < factor.Length; i++)
        {
            (double[] row, double rest) = (factor[i], values[i]);
            for (int j = 0; j < i; j++)
            {
                rest -= row[j] * values[j];
            }

            values[i] = rest / row[i];
        }
    }
}
