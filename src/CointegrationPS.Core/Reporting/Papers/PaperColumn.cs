using CointegrationPS.Data;
using CointegrationPS.Estimation;

namespace CointegrationPS.Reporting.Papers;

/// <summary>One result as a column of a table for a paper. What is null or empty is left blank.</summary>
internal sealed record PaperColumn(Sample Sample, string Model, string Estimator, double Alpha)
{
    /// <summary>The coefficients, each under the name of what it multiplies.</summary>
    public (string Name, TermEstimate Term)[] Terms { get; init; } = [];

    /// <summary>Of an error correction; they follow the constant.</summary>
    public (string Name, TermEstimate Term)[] Speeds { get; init; } = [];

    public bool HasSeasons { get; init; }

    /// <summary>In a panel, those of all series.</summary>
    public int? Points { get; init; }

    /// <summary>Further rows of the foot that are numbers.</summary>
    public (string Name, string Text)[] Figures { get; init; } = [];

    /// <summary>By null hypothesis.</summary>
    public (string Null, double? PValue)[] PValues { get; init; } = [];

    public string? HalfLife { get; init; }

    public long? Seed { get; init; }

    /// <summary>Why its estimates are in doubt; null if they are not.</summary>
    public Doubt? Caution { get; init; }

    internal enum Doubt
    {
        NoRelation,
        FormRejected,
    }
}
