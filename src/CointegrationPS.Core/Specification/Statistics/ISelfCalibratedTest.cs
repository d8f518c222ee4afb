using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification.Statistics;

/// <summary>A test of form that finds its own p-value, so that neither -Method nor a bandwidth applies.</summary>
internal interface ISelfCalibratedTest : IFormTest
{
    /// <summary>The world that its draws come from; null if it makes none.</summary>
    Algorithm? World { get; }

    /// <summary>The lags at which a study runs it; one null if it has none.</summary>
    IEnumerable<int?> LagsFor(int length) => [null];

    /// <summary>Refuses settings that no series of this length allows.</summary>
    void Validate(int length, int parameters, int? lag);

    SpecificationResult Run(ModelFit fit, int? lag, long seed, double alpha, Work work);

    /// <summary>
    /// The same numbers for a study. A p-value above <paramref name="largestAlpha"/> need only be some value above it.
    /// </summary>
    (double Statistic, double PValue) Decide(ModelFit fit, int? lag, long seed, double largestAlpha, Work work);
}
