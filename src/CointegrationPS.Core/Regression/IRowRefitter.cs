using CointegrationPS.Data;

namespace CointegrationPS.Regression;

/// <summary>Fits again and again, to blocks or draws of one length, without allocating. For one thread.</summary>
internal interface IRowRefitter
{
    /// <summary>
    /// The response belongs to the rows that start at <paramref name="firstRow"/>. False if the fit failed.
    /// </summary>
    bool TryResiduals(Regressors source, int firstRow, ReadOnlySpan<double> response, Span<double> residuals);
}
