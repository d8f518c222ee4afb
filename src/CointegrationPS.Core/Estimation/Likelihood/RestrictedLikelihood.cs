using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Numerics;

namespace CointegrationPS.Estimation.Likelihood;

/// <summary>
/// Twice the restricted log likelihood of a regression with AR(1) errors, on a grid of rho, for a null model and for
/// nested additions to it. All use the null's determinant, so that they can be compared. For one thread.
/// </summary>
/// <param name="order">The columns: those of the null, then the additions, then the response.</param>
/// <param name="nullCount">How many of them the null has.</param>
internal sealed class RestrictedLikelihood(int[] order, int nullCount)
{
    /// <summary>Dense near 1, where the filter matters most. The last value stands for a unit root.</summary>
    public static readonly double[] Grid =
    [
        -0.6,
        -0.3,
        0,
        0.2,
        0.4,
        0.55,
        0.68,
        0.77,
        0.84,
        0.89,
        0.925,
        0.95,
        0.97,
        0.985,
        0.995,
        0.99999,
    ];

    private static readonly double[] LogStationaryShare = Array.ConvertAll(Grid, rho => Math.Log(1 - (rho * rho)));

    private readonly Lanes[] _lower = new Lanes[order.Length * order.Length];
    private readonly Lanes[] _row = new Lanes[order.Length];
    private readonly Lanes[] _inversePivots = new Lanes[order.Length];

    // By column, then by rho: the pivots, and the sum of squares that is left before each column.
    private readonly double[] _pivots = new double[order.Length * Grid.Length];
    private readonly double[] _unexplained = new double[order.Length * Grid.Length];
    private readonly double[] _penalty = new double[Grid.Length];
    private int _rows;

    public void Factor(FilteredGram gram)
    {
        _rows = gram.Rows;
        for (int first = 0; first < Grid.Length; first += Simd.Width)
        {
            FactorEight(gram, first);
        }

        for (int g = 0; g < Grid.Length; g++)
        {
            _penalty[g] = LogStationaryShare[g];
            for (int j = 0; j < nullCount; j++)
            {
                double pivot = _pivots[(j * Grid.Length) + g];
                _penalty[g] -= pivot > 0 ? Math.Log(pivot) : 0;
            }
        }
    }

    /// <summary>With the first so many additions, at one point of the grid.</summary>
    public double At(int additions, int gridPoint) =>
        _penalty[gridPoint]
        - ((_rows - nullCount) * Math.Log(_unexplained[((nullCount + additions) * Grid.Length) + gridPoint]));

    public double NullVariance(int gridPoint) => _unexplained[(nullCount * Grid.Length) + gridPoint] / _rows;

    /// <summary>Over all points of the grid.</summary>
    public (double Value, int GridPoint) Best(int additions)
    {
        (double Value, int GridPoint) best = (At(additions, 0), 0);
        for (int g = 1; g < Grid.Length; g++)
        {
            double value = At(additions, g);
            best = value > best.Value ? (value, g) : best;
        }

        return best;
    }

    /// <summary>
    /// L D L' for eight values of rho. A column that earlier ones explain gets the pivot 0 and drops out.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    private void FactorEight(FilteredGram gram, int first)
    {
        Lanes rho = Simd.Load(Grid, first);
        Span<Lanes> row = _row;
        for (int i = 0; i < order.Length; i++)
        {
            Lanes norm = gram.At(order[i], order[i], rho);
            Lanes floor = norm * Simd.All(1e-12);
            Lanes pivot = norm;
            bool isResponse = i == order.Length - 1;
            for (int j = 0; j <= i; j++)
            {
                if (isResponse)
                {
                    Simd.Store(Vector512.MaxNative(pivot, floor), _unexplained, (j * Grid.Length) + first);
                }

                if (j == i)
                {
                    break;
                }

                Lanes explained = Lanes.Zero;
                ReadOnlySpan<Lanes> above = _lower.AsSpan(j * order.Length, j);
                for (int k = 0; k < above.Length; k++)
                {
                    explained = Simd.Fma(above[k], row[k], explained);
                }

                Lanes remainder = gram.At(order[i], order[j], rho) - explained;
                Lanes share = remainder * _inversePivots[j];
                row[j] = remainder;
                _lower[(i * order.Length) + j] = share;
                pivot -= share * remainder;
            }

            Lanes independent = Vector512.GreaterThan(pivot, floor);
            _inversePivots[i] = (Lanes.One / pivot) & independent;
            Simd.Store(pivot & independent, _pivots, (i * Grid.Length) + first);
        }
    }
}
