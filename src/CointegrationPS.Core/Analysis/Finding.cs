using System.Text.Json.Serialization;
using CointegrationPS.Dynamics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis;

/// <summary>The one answer of an analysis. Only a supported outcome has the place of a candidate.</summary>
internal sealed record Finding(OutcomeKind Kind, string Reason, string[] NextSteps, int? Candidate = null)
{
    public bool? RelationShown { get; init; }

    /// <summary>The place of the candidate that the finding speaks of, whatever the outcome.</summary>
    public int? Focus { get; init; }

    public bool? Borderline { get; init; }

    public HalfLives? HalfLives { get; init; }

    public double? Misfit { get; init; }

    /// <summary>Null unless the relation changed, or may have; the outcome alone then tells too little.</summary>
    public string? Headline { get; init; }

    /// <summary>Those of a supported model, or of an approximation.</summary>
    [JsonIgnore]
    public bool ReportsEstimates => Candidate is not null || Misfit is not null;

    /// <summary>Parameters with their reason as a comment, so that the whole line can be pasted.</summary>
    public static string Step(string parameters, string why) => $"{parameters}  # {Printable(why)}";

    public static string Step(AdditiveOutlier outlier, ModelFit fit) =>
        Step(
            new TermChoice
            {
                Impulses = [.. fit.Model.Terms.Impulses, fit.Sample.InstantAt(outlier.Row)],
            }.AsParameters(),
            "that point leaps away from its neighbours"
        );

    public static string Step(SeasonalPattern seasons) =>
        Step(seasons.AsParameters, "the residuals follow the seasons");

    /// <summary>A way forward that no parameter gives. It is only a comment, so pasting it does no harm.</summary>
    public static string Hint(string text) => $"# {Printable(text)}";

    public static Finding NotApplicable(string reason, params string[] nextSteps) =>
        new(OutcomeKind.NotApplicable, reason, nextSteps);
}
