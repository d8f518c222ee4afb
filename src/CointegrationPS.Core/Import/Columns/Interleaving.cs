using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Import.Columns;

/// <summary>A column of labels in a table whose times do not repeat, and the signs that it holds several series.</summary>
internal sealed class Interleaving
{
    private const int LeastSteps = 6;

    private readonly TimeColumn _times;
    private readonly int[] _inOrder;
    private readonly int[][] _byLabel;

    private Interleaving(Table table, int column, int[] rows, TimeColumn times)
    {
        (Column, _times) = (column, times);
        _inOrder = [.. rows.Where(row => times.KeyAt(row) is not null).OrderBy(times.KeyAt)];
        _byLabel =
        [
            .. _inOrder
                .GroupBy(row => LabelText.Of(table[column][row]), StringComparer.OrdinalIgnoreCase)
                .Select(group => group.ToArray()),
        ];
    }

    public int Column { get; }

    /// <summary>
    /// Whether each label keeps an even step and their stamps come in bursts, as when instruments are read one after
    /// another. The days of the week also keep an even step each, but fill it between them.
    /// </summary>
    public bool ComesInBursts
    {
        get
        {
            double[] own = Steps(_byLabel, row => _times.KeyAt(row)!.Value);
            double usual = own.Median();
            double shortGap = Steps([_inOrder], row => _times.KeyAt(row)!.Value).LowerQuartile();
            double evenShare = usual / _byLabel.Length;
            return own.Length >= LeastSteps
                && own.Count(step => Math.Abs(step - usual) < 0.1 * usual) >= 0.7 * own.Length
                && shortGap < evenShare / 4;
        }
    }

    public static Interleaving[] Of(Table table, int[] rows, TimeColumn? times) =>
        times is null
            ? []
            :
            [
                .. GroupFinder
                    .Labels(table, rows)
                    .Where(column => !times.Uses(column) && !ColumnNames.IsTimeLike(table.Names[column]))
                    .Where(column => rows.Any(row => !Equals(table[column][row], table[column][rows[0]])))
                    .Select(column => new Interleaving(table, column, rows, times)),
            ];

    /// <summary>Whether the values move far less within each label than from one row to the next.</summary>
    public bool Smooths(Func<int, double> valueAt) =>
        Steps(_byLabel, valueAt) is { Length: >= LeastSteps } own
        && 5 * own.Median() < Steps([_inOrder], valueAt).Median();

    private static double[] Steps(int[][] runs, Func<int, double> valueAt) =>
        [
            .. runs.Where(rows => rows.Length > 1)
                .SelectMany(rows => Vectors.Differences([.. rows.Select(valueAt)]))
                .Where(double.IsFinite)
                .Select(Math.Abs),
        ];
}
