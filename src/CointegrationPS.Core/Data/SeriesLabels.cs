namespace CointegrationPS.Data;

/// <summary>What a series is called, and what the user was told while it was read.</summary>
internal sealed record SeriesLabels(string? Group, string XName, string YName)
{
    public static SeriesLabels Plain { get; } = new(null, "X", "Y");

    public bool XIsLogged { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];
}
