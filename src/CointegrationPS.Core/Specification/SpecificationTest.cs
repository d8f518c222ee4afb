using CointegrationPS.Foundation;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification;

/// <summary>
/// The catalogue of tests of form. Cmdlets, studies, the analysis and reports all read it. Add at the end.
/// </summary>
public enum SpecificationTest
{
    [Runs(typeof(SnuStatistic))]
    Snu,

    [Runs(typeof(MhmStatistic))]
    Mhm,

    [Runs(typeof(PortmanteauTest))]
    Portmanteau,

    [Runs(typeof(AdaptiveTest))]
    Adaptive,
}
