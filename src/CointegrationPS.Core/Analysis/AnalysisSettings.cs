using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Analysis;

[Stored]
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

    /// <summary>Whether the deciding tests draw until they are settled. The other tests always make Draws.</summary>
    public bool Settles { get; init; }

    public DrawSchedule Schedule => new(Settles ? null : Draws, Alpha);

    /// <summary>The models, with the fewest parameters first, and a spline last.</summary>
    public IReadOnlyList<ICurveFamily> Candidates =>
        field ??= [
            .. Models
                .Select(model => model.Create())
                .DistinctBy(model => model.Name)
                .OrderBy(model => (model is SplineModel, model.ParameterNames.Count)),
        ];

    public ModelChoice ChoiceOf(string name) => Models.First(model => model.Create().Name == name);

    public void Validate()
    {
        Require.Level(Alpha);

        Bandwidth.Validate();
        Resampling.Validate(Draws);
    }
}
