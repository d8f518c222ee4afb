namespace CointegrationPS.Import.Tables;

/// <summary>How a table was read from its file. Lines count from 1.</summary>
internal sealed record TableOrigin
{
    public string? Worksheet { get; init; }

    public bool CountsFrom1904 { get; init; }

    /// <summary>Its rows are no lines, and its times count from 1960.</summary>
    public bool IsStata { get; init; }

    public string? Encoding { get; init; }

    /// <summary>Null unless the file is text.</summary>
    public char? Delimiter { get; init; }

    public string Shape { get; init; } = "Long";

    public int? HeaderLine { get; init; }

    /// <summary>The very cell in which the text ends, if no line end follows it.</summary>
    public object? UnendedCell { get; init; }

    /// <summary>The numbers that the user gave as marks of a missing value; null to look for such marks.</summary>
    public double[]? MissingNumbers { get; init; }
}
