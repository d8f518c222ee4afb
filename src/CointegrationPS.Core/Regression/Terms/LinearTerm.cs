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

    /// <summary>
    /// The term over dates yet to come: a trend goes on, seasons recur, a break lasts and an impulse does not.
    /// </summary>
    public LinearTerm Continued(int length, int seasons)
    {
        double[] pattern = Kind == TermKind.Control ? [] : new double[length];
        Pattern.CopyTo(pattern, 0);
        for (int t = Pattern.Length; t < pattern.Length; t++)
        {
            pattern[t] = Kind switch
            {
                TermKind.Trend => t + 1,
                TermKind.Season => pattern[t - seasons],
                TermKind.Impulse => 0,
                _ => 1,
            };
        }

        return this with
        {
            Pattern = pattern,
        };
    }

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
