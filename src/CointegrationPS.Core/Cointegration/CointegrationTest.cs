using CointegrationPS.Foundation;

namespace CointegrationPS.Cointegration;

/// <summary>The catalogue of tests of a relation. Add at the end.</summary>
public enum CointegrationTest
{
    [Runs(typeof(EngleGrangerTest))]
    EngleGranger,

    [Runs(typeof(PhillipsOuliarisTest))]
    PhillipsOuliaris,

    [Runs(typeof(JohansenTest))]
    Johansen,

    [Runs(typeof(BoundsTest))]
    Bounds,

    [Runs(typeof(CombinedTest))]
    Combined,

    [Runs(typeof(GregoryHansenTest))]
    GregoryHansen,
}
