using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>What all series of a monitor share. State files store it under these property names.</summary>
internal sealed record MonitorSettings(ModelChoice Model, TermChoice Terms, double Alpha, int Draws, long Seed)
{
    /// <summary>In standard deviations.</summary>
    public double Limit { get; init; } = Track.UsualLimit;

    /// <summary>Whether the user vouches for the relation, so that the history need not show it.</summary>
    public bool KnownRelation { get; init; }

    /// <summary>The series that are neither watched nor expected. They keep their points.</summary>
    public string[] Excluded { get; init; } = [];

    public bool Excludes(string? group) => Excluded.Contains(group, StringComparer.OrdinalIgnoreCase);
}
