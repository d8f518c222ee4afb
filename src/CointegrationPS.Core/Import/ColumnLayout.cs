using CointegrationPS.Foundation;

namespace CointegrationPS.Import;

/// <summary>One column of a file, and how the file was read.</summary>
public sealed record ColumnLayout
{
    internal ColumnLayout() { }

    public string Name { get; internal init; } = "";

    /// <summary>The description that a Stata file gives the column; null if there is none.</summary>
    public string? Label { get; internal init; }

    public string Role { get; internal init; } = "";

    public string Kind { get; internal init; } = "";

    public int Count { get; internal init; }

    public string? First { get; internal init; }

    public string? Last { get; internal init; }

    public int Position { get; internal init; }

    public string Path { get; internal init; } = "";

    public string? Worksheet { get; internal init; }

    public string? Encoding { get; internal init; }

    public string? Delimiter { get; internal init; }

    public string Shape { get; internal init; } = "";

    public int? HeaderRow { get; internal init; }

    public int FirstRow { get; internal init; }

    public int LastRow { get; internal init; }

    /// <summary>Why the import would fail; null if it would not.</summary>
    public string? Problem { get; internal init; }

    public NoteCollection Notes { get; internal init; } = new([]);

    public override string ToString() => $"{Name} ({Role})";
}
