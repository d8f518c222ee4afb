namespace CointegrationPS.Import.Tables;

/// <summary>What a statistics package's file says of a column, beyond its name and cells.</summary>
internal sealed record DeclaredColumn
{
    public static DeclaredColumn Nothing { get; } = new();

    /// <summary>A description, such as 'Real GDP' for rgdp.</summary>
    public string? Label { get; init; }

    /// <summary>Whether it is known to hold numbers and nothing else, so that it need not be surveyed.</summary>
    public bool HasNumbers { get; init; }

    /// <summary>Whether it holds times, even if its cells are plain numbers.</summary>
    public bool IsTime { get; init; }

    /// <summary>Whether those are weeks, months, quarters or half years, which seldom date anything but rows.</summary>
    public bool IsPeriod { get; init; }

    /// <summary>Whether they count steps of no known calendar, such as business days.</summary>
    public bool IsCount { get; init; }

    /// <summary>Whether it is the one that the file names as the time of its rows.</summary>
    public bool OrdersRows { get; init; }

    /// <summary>Whether the file names it as what tells its series apart.</summary>
    public bool IsPanel { get; init; }

    /// <summary>What the user should know if the rows are dated by it.</summary>
    public string? TimeNote { get; init; }

    /// <summary>Null unless some of its numbers have labels.</summary>
    public LabelledNumbers? Labelled { get; init; }

    public DeclaredColumn Part(int[] rows) => this with { HasNumbers = false, Labelled = Labelled?.Part(rows) };
}
