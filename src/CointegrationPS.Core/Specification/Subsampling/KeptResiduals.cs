using CointegrationPS.Regression.Models;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>The refitter for a response that already is the residuals.</summary>
internal sealed class KeptResiduals : IRefitter
{
    public bool TryResiduals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals) =>
        y.TryCopyTo(residuals);
}
