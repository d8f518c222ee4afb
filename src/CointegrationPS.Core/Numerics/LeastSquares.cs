namespace CointegrationPS.Numerics;

/// <summary>
/// Least squares by modified Gram-Schmidt on the design and the response together, which is backward stable (Bjorck,
/// 1967). It allocates nothing when reused, unlike MathNet's QR (see FitBenchmarks). A column that depends on earlier
/// ones gets coefficient 0.
/// </summary>
internal sealed class LeastSquares(int rows, int columns)
{
    private const double DependenceTolerance = 1e-22;
    private readonly double[] _design = new double[rows * columns];
    private readonly double[] _originalNorms = new double[columns];

    // The design is Q U, with U unit upper triangular and Q's columns orthogonal, of these squared norms.
    private readonly double[] _norms = new double[columns];
    private readonly double[] _upper = new double[columns * columns];
    private readonly double[] _projections = new double[columns];

    public double[] Coefficients { get; } = new double[columns];

    public bool HasFullRank => !_norms.Contains(0);

    /// <summary>The columns that earlier ones explain.</summary>
    public IEnumerable<int> DependentColumns => Enumerable.Range(0, columns).Where(column => _norms[column] == 0);

    public static LeastSquares Of(IReadOnlyList<ReadOnlyMemory<double>> design, int rows)
    {
        LeastSquares solver = new(rows, design.Count);
        for (int j = 0; j < design.Count; j++)
        {
            design[j].Span.CopyTo(solver.Column(j));
        }

        solver.Factor();
        return solver;
    }

    public static double[] Residuals(double[] response, IEnumerable<double[]> design) =>
        Of([.. design], response.Length).Residuals(response);

    /// <summary>The part of the response's sum of squares that the design explains.</summary>
    public double ExplainedSumOfSquares { get; private set; }

    /// <summary>Fill every column, then call <see cref="Factor"/>, which overwrites them.</summary>
    public Span<double> Column(int index) => _design.AsSpan(index * rows, rows);

    /// <summary>
    /// With <paramref name="others"/>, the columns are first cleared of those, as if they came later in one design.
    /// </summary>
    public void Factor(LeastSquares? others = null)
    {
        for (int j = 0; j < columns; j++)
        {
            _originalNorms[j] = Vectors.SumOfSquares(Column(j));
            others?.Solve(Column(j));
        }

        for (int j = 0; j < columns; j++)
        {
            double norm = j == 0 && others is null ? _originalNorms[0] : Vectors.SumOfSquares(Column(j));
            _norms[j] = norm > DependenceTolerance * _originalNorms[j] && norm > 1e-290 ? norm : 0;
            _upper[(j * columns) + j] = 1;
            for (int k = j + 1; k < columns; k++)
            {
                _upper[(j * columns) + k] = Project(j, Column(k));
            }
        }
    }

    /// <summary>Sets the coefficients, and replaces the response with its residuals.</summary>
    public void Solve(Span<double> response)
    {
        ExplainedSumOfSquares = 0;
        for (int j = 0; j < columns; j++)
        {
            Coefficients[j] = _projections[j] = Project(j, response);
            ExplainedSumOfSquares += _projections[j] * _projections[j] * _norms[j];
        }

        BackSubstitute(Coefficients);
    }

    /// <summary>Sets the coefficients, and leaves the response as it is.</summary>
    public double[] Residuals(double[] response)
    {
        double[] residuals = [.. response];
        Solve(residuals);
        return residuals;
    }

    /// <summary>The earlier columns that make up a dependent one.</summary>
    public int[] SourcesOf(int column)
    {
        double[] shares = new double[columns];
        for (int j = 0; j < column; j++)
        {
            shares[j] = _upper[(j * columns) + column];
        }

        BackSubstitute(shares);
        return
        [
            .. Enumerable
                .Range(0, column)
                .Where(j => shares[j] * shares[j] * _originalNorms[j] > 1e-14 * _originalNorms[column]),
        ];
    }

    /// <summary>An entry of R in design = QR with orthonormal Q.</summary>
    public double Triangle(int row, int column) => Math.Sqrt(_norms[row]) * _upper[(row * columns) + column];

    /// <summary>An entry of Q' times the last response.</summary>
    public double RotatedResponse(int row) => Math.Sqrt(_norms[row]) * _projections[row];

    /// <summary>
    /// F with F F' = the inverse of design' design, as an array of F's columns. A sum of squares cannot turn negative
    /// by rounding.
    /// </summary>
    public double[][] InverseGramFactor()
    {
        double[][] factor = new double[columns][];
        for (int j = 0; j < columns; j++)
        {
            factor[j] = new double[columns];
            factor[j][j] = _norms[j] > 0 ? 1 / Math.Sqrt(_norms[j]) : 0;
            BackSubstitute(factor[j]);
        }

        return factor;
    }

    private double Project(int column, Span<double> target)
    {
        double share = _norms[column] > 0 ? Vectors.Dot(Column(column), target) / _norms[column] : 0;
        Vectors.AddScaled(target, -share, Column(column));
        return share;
    }

    private void BackSubstitute(Span<double> values)
    {
        for (int j = columns - 2; j >= 0; j--)
        {
            for (int k = j + 1; k < columns; k++)
            {
                values[j] -= _upper[(j * columns) + k] * values[k];
            }
        }
    }
}
