namespace CointegrationPS.Reporting.Reports;

/// <summary>Text in a report's table, perhaps bold or linked to a section.</summary>
internal readonly record struct TableCell(string Text, bool Strong = false, int? Section = null)
{
    public static implicit operator TableCell(string text) => new(text);
}
