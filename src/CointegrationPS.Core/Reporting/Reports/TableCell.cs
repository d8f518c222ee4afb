namespace CointegrationPS.Reporting.Reports;

/// <summary>Text in a report's table, perhaps bold .</summary>
internal readonly record struct TableCell(string Text, bool Strong = false)
{
    public static implicit operator TableCell(string text) => new(text);
}
