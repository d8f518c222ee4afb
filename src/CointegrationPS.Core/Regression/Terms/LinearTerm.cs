using CointegrationPS.Data;

namespace CointegrationPS.Regression.Terms;

/// <summary>
/// One column of a model beside its curve. The pattern is its value at each date, which a break in slope multiplies by
/// x; a control has its place among the controls instead.
/// </summary>
internal sealed record LinearTerm(string Name, TermKind Kind, double[] Pattern, int Control = -1)
{
    public double ValueAt(Regressors source, int row) =>
        Kind switch
        {
            TermKind.Control => source.Controls[Control][row],
            TermKind.SlopeBreak => Pattern[row] * source.X[row],
            _ => Pattern[row],
        };

    public void Fill(Span<double> column, Regressors source, int firstRow = 0)
    {
        double[] values = Kind == TermKind.Control ? source.Controls[Control] : Pattern;
        values.AsSpan(firstRow, column.Length).CopyTo(column);
        for (int i = 0; Kind == TermKind.SlopeBreak && i < column.Length; i++)
        {
            column[i] *= source.X[firstRow + i];
        }
    }
}
