using System.Text.Json.Serialization;
using CointegrationPS.Data;

namespace CointegrationPS.Estimation;

/// <summary>
/// Whether a long-run relation is shown. Every cmdlet, plot and table reads this one value, and none decides anew.
/// </summary>
/// <param name="IsShown">The decision.</param>
/// <param name="PValue">
/// Of no relation. That takes returning residuals and a part for x, so the weaker evidence counts. Null if untested.
/// </param>
/// <param name="Alpha">The level of the decision.</param>
/// <param name="Seed">That of the draws.</param>
internal sealed record RelationEvidence(bool IsShown, double? PValue, double Alpha, long Seed)
{
    /// <summary>For results whose own Alpha is that of their intervals.</summary>
    public const double UsualLevel = 0.05;

    /// <summary>For estimates, which must not vary between runs unless a seed is given.</summary>
    public const long UsualSeed = 1;

    /// <summary>Of residuals that are I(1).</summary>
    public double? OfResiduals { get; init; } = PValue;

    public int Draws { get; init; }

    /// <summary>Whether more draws could well change the decision.</summary>
    public bool IsBorderline { get; init; }

    public Role Role { get; init; }

    public Obstacle Obstacle { get; init; }

    /// <summary>The sentence of an outlier, of seasons or of a failed test, which names what was found.</summary>
    public string? Detail { get; init; }

    /// <summary>When a relation that is shown has changed; null if it has not, or nobody asked.</summary>
    public TimePoint? ChangedAt { get; init; }

    /// <summary>Whether one fit, half-life and speed stand for the whole sample.</summary>
    [JsonIgnore]
    public bool IsSteady => IsShown && ChangedAt is null;

    [JsonIgnore]
    public bool Returns => OfResiduals <= Alpha;

    [JsonIgnore]
    public bool NeedsX => Role is Role.Needed or Role.MayStandForTime;

    /// <summary>False if the data are of another kind than the tests assume.</summary>
    [JsonIgnore]
    public bool Applies =>
        Obstacle is Obstacle.None or Obstacle.RestsOnOnePoint or Obstacle.Searched
        && Role is not (Role.YIsStationary or Role.MereTrend);

    /// <summary>Whether no draw did as well, so that the p-value is only a bound.</summary>
    [JsonIgnore]
    public bool IsBound => Draws > 0 && PValue * (Draws + 1) < 1.5;
}
