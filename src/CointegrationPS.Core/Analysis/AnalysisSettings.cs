using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification.Bootstrap;

namespace CointegrationPS.Analysis;

[Stored]
internal sealed record AnalysisSettings(
    [property: Stored] IReadOnlyList<ModelChoice> Models,
    [property: Stored] BandwidthChoice Bandwidth,
    [property: Stored] int? BlockSize,
    [property: Stored] int Draws,
    [property: Stored] long Seed,
    [property: Stored] double Alpha
)
{
    [Stored]
    public TermChoice Terms { get; init; } = TermChoice.None;

    /// <summary>The models, with the fewest parameters first.</summary>
    public IReadOnlyList<ICurveFamily> Candidates =>
        field ??= [
            .. Models
                .Select(model => model.Create())
                .DistinctBy(model => model.Name)
                .OrderBy(model => model.ParameterNames.Count),
        ];

    /// <summary>
    /// Any of the candidates may show a relation by chance, so each gets a share of the level (Bonferroni).
    /// </summary>
    public double RelationAlpha => Alpha / Candidates.Count;

    public void Validate()
    {
        Require.Level(Alpha);
        Bandwidth.Validate();
        Resampling.Validate(Draws);
    }
}
