using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>
/// The blocks of one size. A block's residuals are what the refitter leaves of its part of the response.
/// A polynomial degree (-1 for no fit at all) or a smoothing bandwidth tells the fast passes what that refitter does.
/// </summary>
internal sealed record BlockSeries(
    Sample Sample,
    double[] Response,
    int Size,
    int Count,
    double Bandwidth,
    Func<IRowRefitter> CreateRefitter
)
{
    public const int NoFit = -1;

    public int? Degree { get; init; }

    public bool IsSmoothed { get; init; }

    /// <summary>A block's x is reset by subtracting the point before it.</summary>
    public double Origin(int block) => block == 0 ? 0 : Sample.X[block - 1];

    /// <summary>False if the fit failed or left only rounding noise.</summary>
    public bool TryResiduals(IRowRefitter refitter, int block, Span<double> residuals) =>
        refitter.TryResiduals(Sample.Regressors, block, Response.AsSpan(block, Size), residuals)
        && !Sample.IsRoundingNoise(Vectors.SumOfSquares(residuals), Size);
}
