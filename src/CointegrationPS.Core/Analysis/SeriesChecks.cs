using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis;

/// <summary>
/// What an analysis tells of its series, apart from the candidates. Each is computed when it is first read.
/// </summary>
internal sealed class SeriesChecks(ModelFit widest, double alpha, Omissions omissions, Work work)
{
    private readonly Sample _sample = widest.Sample;

    /// <summary>Why what has been read so far was left out, the candidates' comparisons included.</summary>
    public IEnumerable<string> Omitted => omissions.Notes.Distinct();

    /// <summary>The terms of the most flexible candidate are the least distorted by a wrong curve.</summary>
    public LcvResult Lcv => field ??= LcvSearch.Run(widest.Net, new LcvSettings(), work);

    public UnitRootResult? UnitRoot =>
        field ??= omissions.Try("The unit-root test", () =>
            DickeyFuller.TestX(_sample, Trend.Constant, null, alpha, work)
        );

    public UnitRootResult? Stationarity =>
        field ??= omissions.Try("The KPSS test", () =>
            Kpss.Test(_sample, Trend.Constant, null, Math.Clamp(alpha, 0.01, 0.1))
        );

    public MemoryResult? Memory =>
        field ??= omissions.Try("The memory estimate", () =>
            WhittleEstimator.Run(_sample, longMemory: false, asPublished: false, work)
        );
}
