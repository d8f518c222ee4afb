using System.Text.Json.Serialization;

namespace CointegrationPS.Data;

/// <summary>What a series is called, and what the user was told while it was read.</summary>
internal sealed record SeriesLabels(string? Group, string XName, string YName)
{
    public static SeriesLabels Plain { get; } = new(null, "X", "Y");

    public bool XIsLogged { get; init; }

    [JsonIgnore]
    public bool YIsLogged { get; init; }

    /// <summary>Of no relation, allowing for the screen that picked these series from many.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? SearchPValue { get; init; }

    /// <summary>The columns from which the times were read.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> TimeColumns { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Those of the notes that concern certain times.</summary>
    [JsonIgnore]
    public IReadOnlyList<DatedNote> DatedNotes { get; init; } = [];

    /// <summary>Values of x that were read for the times right after the series, where y was still missing.</summary>
    [JsonIgnore]
    public (TimePoint After, double[] Values)? LaterX { get; init; }

    public SeriesLabels Within(TimePoint first, TimePoint last)
    {
        string? Reworded(string note) =>
            DatedNotes.FirstOrDefault(dated => dated.Text == note) is DatedNote dated
                ? dated.Within(first, last)
                : note;
        return this with { Notes = [.. Notes.Select(Reworded).OfType<string>()] };
    }
}
