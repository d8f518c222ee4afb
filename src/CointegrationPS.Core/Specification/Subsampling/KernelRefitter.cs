using CointegrationPS.Data;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>Residuals from a Nadaraya-Watson smooth.</summary>
internal sealed class KernelRefitter : IRowRefitter
{
    private readonly SmoothingData _data;
    private readonly KernelSmoother _smoother;
    private readonly double _bandwidth;

    public KernelRefitter(int length, double bandwidth)
    {
        _data = new SmoothingData(length, SmoothingData.KeepEveryPoint);
        _smoother = new KernelSmoother(_data, Smoother.LocalConstant);
        _bandwidth = bandwidth;
    }

    public bool TryResiduals(Regressors source, int firstRow, ReadOnlySpan<double> response, Span<double> residuals)
    {
        _data.Load(source.X.AsSpan(firstRow, response.Length), response);
        _smoother.Residuals(_bandwidth, residuals);
        return true;
    }
}
