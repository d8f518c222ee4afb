using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

/// <summary>Least squares for a curve that is linear in its coordinates.</summary>
internal abstract class LinearRefitter(int columns, int length, LeastSquares? terms) : IRefitter
{
    public LeastSquares Solver { get; } = new(length, columns);

    private Func<int, Span<double>> Column => field ??= Solver.Column;

    /// <summary>Solved for the whole sample, with its residuals; null if x cannot carry the curve.</summary>
    public static (T Refitter, double[] Residuals)? Solved<T>(
        Func<LeastSquares?, T> create,
        Sample sample,
        LeastSquares? terms
    )
        where T : LinearRefitter
    {
        (T refitter, double[] residuals) = (create(null), new double[sample.Length]);
        refitter.TryResiduals(sample.X, sample.Y, residuals);
        if (!refitter.Solver.HasFullRank)
        {
            return null;
        }

        // x alone can carry the curve, so if anything is amiss now it is a term, and the whole fit names it.
        if (terms is not null)
        {
            refitter = create(terms);
            refitter.TryResiduals(sample.X, sample.Y, residuals);
        }

        return (refitter, residuals);
    }

    public static CointegrationException TooFewValues(Sample sample, string curve, string otherChoice) =>
        new(
            ErrorId.SingularFit,
            $"{Quote(sample.Labels.XName)} has too few well-separated values ({sample.X.Distinct().Count()} "
                + $"distinct) to fit {curve}; choose {otherChoice}."
        );

    public bool TryResiduals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals)
    {
        Fill(Column, x);
        Solver.Factor(terms);
        y.CopyTo(residuals);
        terms?.Solve(residuals);
        Solver.Solve(residuals);
        return true;
    }

    protected abstract void Fill(Func<int, Span<double>> column, ReadOnlySpan<double> x);
}
