using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification.Bootstrap;

namespace CointegrationPS.Analysis;

internal sealed record AnalysisSettings(
    IReadOnlyList<ModelChoice> Models,
    BandwidthChoice Bandwidth,
    int? BlockSize,
    int Draws,
    long Seed,
    double Alpha
)
{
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
