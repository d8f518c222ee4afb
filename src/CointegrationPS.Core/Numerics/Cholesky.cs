using System.Runtime.CompilerServices;

namespace CointegrationPS.Numerics;

/// <summary>
/// Cholesky's factor as jagged rows. A test for a change makes thousands of one to four rows, for which MathNet's
/// matrices cost far more than the sums.
/// </summary>
internal static class Cholesky
{
    /// <summary>Of a positive definite matrix, given by its lower triangle.</summary>
    public static double[][] Factor(int size, Func<int, int, double> entry)
    {
        double[][] factor = new double[size][];
        for (int i = 0; i < size; i++)
        {
            double[] row = factor[i] = new double[i + 1];
            for (int j = 0; j <= i; j++)
            {
                double rest = entry(i, j) - Vectors.Dot(row.AsSpan(0, j), factor[j]);
                row[j] = j < i ? rest / factor[j][j] : Math.Sqrt(rest);
            }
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
