using System.Text.Json.Serialization;

namespace CointegrationPS.Analysis;

/// <summary>The one answer of an analysis. Only a supported outcome has the place of a candidate.</summary>
internal sealed record Finding(OutcomeKind Kind, string Explanation, string[] NextSteps, int? Candidate = null)
{
    /// <summary>The place of the candidate that the finding speaks of, whatever the outcome.</summary>
    public int? Focus { get; init; }

    public bool Borderline { get; init; }

    public double? Misfit { get; init; }

    /// <summary>Null unless the relation changed, or may have; the outcome alone then tells too little.</summary>
    public string? Headline { get; init; }

    /// <summary>Those of a supported model, or of an approximation.</summary>
    [JsonIgnore]
    public bool ReportsEstimates => Candidate is not null || Misfit is not null;
}
