using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace CointegrationPS.TimeSeries.Systems;

/// <summary>
/// Johansen's reduced-rank regression of all steps on the last levels, given the earlier steps and fixed columns.
/// </summary>
internal sealed class ReducedRank
{
    private readonly Matrix<double> _stepsWithLevels;

    /// <summary>The first so many series have equations; any other is a trend in the relation. The levels
    /// before <paramref name="firstLevel"/> are kept out of the relations.</summary>
    public ReducedRank(double[][] levels, int series, int lags, double[][] fixedSteps, Work work, int firstLevel = 0)
    {
        int inRelations = levels.Length - firstLevel;
        Source[] sources =
        [
            .. Source.PastSteps(series, lags),
            .. Enumerable.Range(0, series).Select(i => new Source(i, 0)),
            .. Enumerable.Range(firstLevel, inRelations).Select(Source.Level),
        ];
        double[][] all = Source.Design(fixedSteps, sources, levels, lags + 1);
        NestedRegression moments = NestedRegression.Of([.. all[..^1]], all[^1], work);
        (int ofSteps, int ofLevels) = (all.Length - inRelations - series, all.Length - inRelations);
        Matrix<double> Block(int rows, int row, int columns, int column) =>
            Matrix<double>.Build.Dense(rows, columns, (i, j) => moments.Partial(ofSteps, row + i, column + j));
        _stepsWithLevels = Block(series, ofSteps, inRelations, ofLevels);

        Matrix<double> whiteLevels = Whitener(Block(inRelations, ofLevels, inRelations, ofLevels));
        Matrix<double> correlations =
            Whitener(Block(series, ofSteps, series, ofSteps)).Transpose() * _stepsWithLevels * whiteLevels;
        IsDefined = correlations.ForAll(double.IsFinite);
        Svd<double> canonical = (IsDefined ? correlations : Matrix<double>.Build.Dense(series, inRelations)).Svd();
        Eigenvalues = [.. canonical.S.Select(correlation => correlation * correlation)];
        Vectors = whiteLevels * canonical.VT.Transpose();
        Rows = all[0].Length;
    }

    /// <summary>False if some series are collinear.</summary>
    public bool IsDefined { get; }

    /// <summary>The largest first.</summary>
    public double[] Eigenvalues { get; }

    /// <summary>
    /// A column for each eigenvalue, scaled so that its combination of the levels has a sum of squares of 1.
    /// </summary>
    public Matrix<double> Vectors { get; }

    public Matrix<double> Loadings => _stepsWithLevels * Vectors;

    private int Rows { get; }

    public double Largest(int rank) => -Rows * Math.Log(1 - Eigenvalues[rank]);

    public double Trace(int rank) =>
        IsDefined ? Enumerable.Range(rank, Eigenvalues.Length - rank).Sum(Largest) : double.NaN;

    /// <summary>W with W' M W the identity; NaN if M is singular.</summary>
    private static Matrix<double> Whitener(Matrix<double> moments)
    {
        if (!moments.ForAll(double.IsFinite))
        {
            return moments * double.NaN;
        }

        Evd<double> axes = moments.Evd(Symmetricity.Symmetric);
        double floor = 1e-12 * moments.Trace();
        return axes.EigenVectors.MapIndexed(
            (_, axis, entry) => axes.D[axis, axis] > floor ? entry / Math.Sqrt(axes.D[axis, axis]) : double.NaN,
            Zeros.Include
        );
    }
}
