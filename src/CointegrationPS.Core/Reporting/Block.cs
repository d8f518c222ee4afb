namespace CointegrationPS.Reporting;

/// <summary>A piece of what a result says, which the console and the report each lay out in their own way.</summary>
internal abstract record Block
{
    /// <summary>Detail for which a screen has no room.</summary>
    public bool ReportOnly { get; init; }

    /// <summary>The kind colours the report's box, and is one of the module's own words.</summary>
    public sealed record Verdict(string? Headline, string Text, string Kind = "") : Block;

    public sealed record Heading(string Text) : Block;

    public sealed record Paragraph(string Text, bool Quiet = false) : Block;

    /// <summary>The first cell of a row names it.</summary>
    public sealed record Grid(string[] Headers, string[][] Rows, int? StrongRow = null) : Block
    {
        /// <summary>Whether a paragraph before it is no introduction to it.</summary>
        public bool StandsApart { get; init; }
    }

    /// <summary>Lines to paste.</summary>
    public sealed record Code(IEnumerable<string> Lines) : Block;

    public sealed record Facts(IEnumerable<(string Name, string Value)> Entries) : Block;

    /// <summary>The place of the result's first so many pictures.</summary>
    public sealed record Figures(int Count = int.MaxValue) : Block;
}
