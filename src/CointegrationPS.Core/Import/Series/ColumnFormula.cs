using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Formulas;

namespace CointegrationPS.Import.Series;

/// <summary>A series that is an expression in others, such as 'M2SL / CPIAUCSL'. Its text is its name.</summary>
internal sealed class ColumnFormula(string text, Term tree)
{
    public string[] Names { get; } =
    [.. tree.Symbols().Select(symbol => symbol.Name).Distinct(StringComparer.OrdinalIgnoreCase)];

    private Func<double, double[], double> Value =>
        field ??= CompiledFormula.Compile(tree, symbol => Array.FindIndex(Names, symbol.Is));

    public bool TakesSize(string name) =>
        tree.Symbols()
            .Any(symbol =>
                symbol.Is(name)
                && text[..symbol.Offset].TrimEnd(' ', '[').EndsWith("abs(", StringComparison.OrdinalIgnoreCase)
            );

    public static bool HasOperator(string text) => text.Any("+-*/^(".Contains);

    /// <summary>Null if the text is a name, a wildcard or anything else.</summary>
    public static ColumnFormula? Of(string text)
    {
        try
        {
            ColumnFormula? formula = HasOperator(text)
                ? new(text.Trim(), FormulaParser.Parse(text.Trim(), ofColumns: true))
                : null;
            return formula is { Names: [_, ..] } ? formula : null;
        }
        catch (CointegrationException)
        {
            return null;
        }
    }

    /// <summary>There is a column for each of its names. It is missing wherever one of them is.</summary>
    public Control Apply(Control[] columns, RawSeries rows, TimeRange range)
    {
        double At(int row)
        {
            double[] parts = Array.ConvertAll(columns, column => column.Values[row]);
            bool isKnown = !parts.Contains(double.NaN) && range.Contains(rows.Times[row]);
            double value = isKnown ? Value(0, parts) : double.NaN;
            return !isKnown || Math.Abs(value) <= Sample.LargestMagnitude
                ? value
                : throw new CointegrationException(
                    ErrorId.NonFiniteValue,
                    $"{Quote(text)} has no value in {rows.Place(row)}, where "
                        + $"{ShowList(Names.Zip(parts, (name, part) => $"{Quote(name)} is {Show(part, 10)}"))}. "
                        + "Choose another span with -From or -To, or name a missing value's mark in -MissingValue."
                );
        }

        return new(text, [.. rows.Times.Select((_, row) => At(row))]) { IsLogged = Control.NamesLogarithm(text) };
    }
}
