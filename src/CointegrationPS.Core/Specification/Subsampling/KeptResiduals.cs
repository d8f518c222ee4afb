using CointegrationPS.Data;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>The refitter for a response that already is the residuals.</summary>
internal sealed class KeptResiduals : IRowRefitter
{
    public bool TryResiduals(Regressors source, int firstRow, ReadOnlySpan<double> response, Span<double> residuals) =>
        response.TryCopyTo(residuals);
}
