using CointegrationPS.Foundation;

namespace CointegrationPS.Numerics;

/// <summary>
/// The inner products of some columns, from which one column after another is regressed out. It allocates nothing when
/// reused. For one thread.
/// </summary>
internal sealed class PartialMoments(int columns)
{
    private const double DependenceTolerance = 1e-11;

    private readonly double[] _products = new double[columns * columns];
    private readonly double[] _originalNorms = new double[columns];
    private readonly double[] _pivotRow = new double[columns];

    public double this[int i, int j] => _products[(i * columns) + j];

    public static PartialMoments Of(IReadOnlyList<double[]> values, Work work)
    {
        PartialMoments moments = new(values.Count);
        moments.Load(
            (later, earlier) =>
            {
                work.ThrowIfCancelled();
                return Vectors.Dot(values[later], values[earlier]);
            }
        );
        return moments;
    }

    public void Load(Func<int, int, double> innerProduct)
    {
        for (int i = 0; i < columns; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                _products[(i * columns) + j] = _products[(j * columns) + i] = innerProduct(i, j);
            }

            _originalNorms[i] = this[i, i];
        }
    }

    public void CopyFrom(PartialMoments other)
    {
        other._products.CopyTo(_products, 0);
        other._originalNorms.CopyTo(_originalNorms, 0);
    }

    /// <summary>A column that those already removed explain changes nothing.</summary>
    public void RegressOut(int column)
    {
        double pivot = this[column, column];
        if (!IsLeft(column))
        {
            return;
        }

        _products.AsSpan(column * columns, columns).CopyTo(_pivotRow);
        for (int i = 0; i < columns; i++)
        {
            Vectors.AddScaled(_products.AsSpan(i * columns, columns), -_pivotRow[i] / pivot, _pivotRow);
        }
    }

    public void RegressOut(Range range)
    {
        for (int column = range.Start.Value; column < range.End.Value; column++)
        {
            RegressOut(column);
        }
    }

    /// <summary>0 if nothing is left of either column.</summary>
    public double Correlation(int i, int j) =>
        IsLeft(i) && IsLeft(j) ? this[i, j] / Math.Sqrt(this[i, i]) / Math.Sqrt(this[j, j]) : 0;

    /// <summary>Of the products of some columns. One that is explained exactly counts as rounding noise.</summary>
    public double LogDeterminant(Range range)
    {
        PartialMoments rest = new(columns);
        rest.CopyFrom(this);
        double sum = 0;
        for (int column = range.Start.Value; column < range.End.Value; column++)
        {
            sum += Math.Log(Math.Max(rest[column, column], DependenceTolerance * _originalNorms[column]));
            rest.RegressOut(column);
        }

        return sum;
    }

    private bool IsLeft(int column) => this[column, column] > DependenceTolerance * _originalNorms[column];
}
