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

    /// <summary>The module's own, which <see cref="RelationInquiry"/> runs.</summary>
    Combined,

    [Runs(typeof(GregoryHansenTest))]
    GregoryHansen,
}
