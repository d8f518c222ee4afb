using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification.Statistics;

/// <summary><see cref="Portmanteau"/> as an entry of the catalogue.</summary>
internal sealed class PortmanteauTest(TestSettings settings) : ISelfCalibratedTest
{
    public string Name => nameof(SpecificationTest.Portmanteau);

    public string Label => "portmanteau";

    public int Version => 1;

    public Algorithm? World => null;

    public IEnumerable<int?> LagsFor(int length) =>
        settings.Lags.DefaultIfEmpty(Portmanteau.DefaultLag(length, settings.ArOrder)).Cast<int?>();

    public void Validate(int length, int parameters, int? lag) =>
        Portmanteau.Validate(length, settings.ArOrder, lag!.Value);

    public SpecificationResult Run(ModelFit fit, int? lag, long seed, double alpha, Work work) =>
        Filter(fit, work).Test(lag, alpha);

    public (double Statistic, double PValue) Decide(
        ModelFit fit,
        int? lag,
        long seed,
        double largestAlpha,
        Work work
    ) => Filter(fit, work).Evaluate(lag!.Value);

    private Portmanteau Filter(ModelFit fit, Work work) => new(fit, settings.ArOrder, settings.AsPublished, work);
}
