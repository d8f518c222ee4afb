namespace CointegrationPS.Regression.Models;

/// <summary>
/// Fits a curve again and again, to blocks or draws of one length, without allocating. For one thread.
/// </summary>
internal interface IRefitter
{
    /// <summary>False if the fit failed.</summary>
    bool TryResiduals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals);
}
