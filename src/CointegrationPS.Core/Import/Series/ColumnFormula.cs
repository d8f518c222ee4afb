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

    public bool TakesSize(string name) => Unsigned(tree).Any(symbol => symbol.Is(name));

    public static bool HasOperator(string text) => text.Any("+-*/^(".Contains);

    /// <summary>Null if the text is a name, a wildcard or anything else.</summary>
    public static ColumnFormula? Of(string text)
    {
        try
        {
            return
                HasOperator(text)
                && new ColumnFormula(text.Trim(), FormulaParser.Parse(text, ofColumns: true))
                    is { Names: [_, ..] } formula
                ? formula
                : null;
        }
        catch (CointegrationException)
        {
            return null;
        }
    }

    /// <summary>There is a column for each of its names. It is missing wherever one of them is.</summary>
    public Control Apply(Control[] columns, Func<int, bool> isWanted, Func<int, string> place)
    {
        double At(int row)
        {
            double[] parts = Array.ConvertAll(columns, column => column.Values[row]);
            bool isKnown = !parts.Contains(double.NaN) && isWanted(row);
            double value = isKnown ? Value(0, parts) : double.NaN;
            return !isKnown || Math.Abs(value) <= Sample.LargestMagnitude
                ? value
                : throw new CointegrationException(
                    ErrorId.NonFiniteValue,
                    $"{Quote(text)} has no value in {place(row)}, where "
                        + $"{ShowList(Names.Zip(parts, (name, part) => $"{Quote(name)} is {Show(part, 10)}"))}. "
                        + "Choose another span with -From or -To, or name a missing value's mark in -MissingValue."
                );
        }

        return new(text, [.. Enumerable.Range(0, columns[0].Values.Length).Select(At)])
        {
            IsLogged = Control.NamesLogarithm(text),
        };
    }

    private static IEnumerable<Term.Symbol> Unsigned(Term term) =>
        term switch
        {
            Term.Call call => call.Function == FormulaFunction.Named["abs"] ? call.Symbols() : Unsigned(call.Argument),
            Term.Binary binary => Unsigned(binary.Left).Concat(Unsigned(binary.Right)),
            _ => [],
        };
}
