using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Regression.Terms;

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
    public const int LatestRule = 2;

    [Stored]
    public TermChoice Terms { get; init; } = TermChoice.None;

    [Stored]
    public int RuleVersion { get; init; } = LatestRule;

    /// <summary>Whether rule 2 draws until its decision is settled. The other tests always make Draws.</summary>
    [Stored]
    public bool Settles { get; init; }

    public DrawSchedule Schedule => new(Settles ? null : Draws, Alpha);

    /// <summary>The models, with the fewest parameters first.</summary>
    public IReadOnlyList<ICurveFamily> Candidates =>
        field ??= [
            .. Models
                .Select(model => model.Create())
                .DistinctBy(model => model.Name)
                .OrderBy(model => model.ParameterNames.Count),
        ];

    /// <summary>
    /// Any of the candidates may show a relation by chance, so under rule 1 each gets a share of the level
    /// (Bonferroni).
    /// </summary>
    public double RelationAlpha => Alpha / Candidates.Count;

    public void Validate()
    {
        Require.Level(Alpha);
        Require.Between(nameof(RuleVersion), RuleVersion, 1, LatestRule);
        Bandwidth.Validate();
        Resampling.Validate(Draws);
    }
}
