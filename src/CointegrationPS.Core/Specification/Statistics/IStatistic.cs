using CointegrationPS.Regression;

namespace CointegrationPS.Specification.Statistics;

/// <summary>
/// A function of a fitted series that is large when the form is wrong. The bootstrap needs nothing else of it.
/// </summary>
internal interface IStatistic : IFormTest
{
    /// <summary>Whether large negative values count against the model too.</summary>
    bool IsTwoSided { get; }

    /// <summary>A value that does not depend on the scale of the residuals; NaN where it is undefined.</summary>
    double Evaluate(FittedSeries series);

    /// <summary>Adds the statistic's own settings to a result.</summary>
    KernelTestResult Annotate(KernelTestResult result) => result;
}
