using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>The names of a table's columns, from the rows above its data.</summary>
/// <param name="Line">Where the names stand.</param>
/// <param name="Names">They may be fewer than the fields, which is then an error.</param>
/// <param name="Aliases">For each column, what the other rows of the heading call it, alone and together.</param>
/// <param name="Note">What had to be assumed.</param>
internal sealed record Heading(int Line, string[] Names, string[][] Aliases, string? Note)
{
    private static readonly string[] Prose = ["the", "of", "is", "are", "and", "for", "in", "by", "with", "from"];

    /// <summary>
    /// Null if no row names the columns. The first rows of data and the kinds of their columns are given.
    /// </summary>
    public static Heading? Find(GridRow[] above, GridRow[] data, CellKind[] kinds, TableRequest request)
    {
        bool isGiven = request.Rows.Header is not null;
        string[] NamesIn(GridRow row) => Aligned(Uncommented(row, kinds.Length, request), data, kinds, isGiven);
        bool MayName(GridRow row) =>
            !IsRemark(row, above, data[0], kinds.Length, request) && NamesEnough(NamesIn(row), kinds);
        GridRow[] candidates = isGiven ? above : Array.FindAll(above, MayName);
        if (candidates is [])
        {
            return null;
        }

        GridRow best = candidates.MaxBy(row => (Score(NamesIn(row), kinds.Length, request.Wanted), row.Line));
        string[] names = NamesIn(best);
        string[][] spoken = [.. candidates.Where(row => !row.HasValues).Select(NamesIn)];
        IEnumerable<string> Over(int column) => spoken.Select(row => row.ElementAtOrDefault(column) ?? "");
        string[][] stacks = [.. names.Select((_, column) => Over(column).Except([""]).ToArray())];
        if (!ColumnNames.IsTimeLike(names[0]) && kinds[0] != CellKind.Text)
        {
            names[0] = stacks[0].FirstOrDefault(name => ColumnNames.TimeRank(name) >= 0, names[0]);
        }

        static string[] AloneAndPaired(string[] stack) =>
            [.. stack, .. stack.SelectMany(one => stack.Select(other => $"{one} {other}"))];
        bool isShifted = names.Length > best.Cells.Length && names[0].Length == 0 && !IsNumbered(data);
        string shift = $"The header of {request.Source} is one name short; its first column was taken for row names.";
        string[][] aliases = Array.ConvertAll(stacks, AloneAndPaired);
        return new(best.Line, Distinguished(names, stacks), aliases, isShifted ? shift : null);
    }

    /// <summary>
    /// A # line in a file of aligned columns has a header's form by mere chance. It must be the last, start over the
    /// first column, have a word for each, and not read as a sentence.
    /// </summary>
    private static bool IsRemark(GridRow row, GridRow[] above, GridRow data, int width, TableRequest request)
    {
        string[] words = Uncommented(row, width, request);
        bool isLast = !above.Any(other => other.Line > row.Line && string.Concat(other.Cells).Any(char.IsLetter));
        return row.IsComment
            && request.Origin.Delimiter == ' '
            && (
                words.Length != width
                || row.FirstField.Start > data.FirstField.End + 2
                || !(isLast || words.Any(ColumnNames.IsTimeLike))
                || words.Any(word => Prose.Contains(word))
            );
    }

    private static string[] Uncommented(GridRow row, int width, TableRequest request)
    {
        string[] names = [.. row.Cells.Select(Cell.TextOf)];
        bool isBareMark = names is ["#" or "%", ..] && (names.Length > width || request.Origin.Delimiter == ' ');
        return isBareMark ? Array.ConvertAll(names[1..], name => names[0] == "%" ? name.TrimEnd(',') : name)
            : names is [['#', _, ..], ..] ? [names[0][1..].Trim(), .. names[1..]]
            : names;
    }

    private static bool IsNumbered(GridRow[] data) =>
        data.Index().All(entry => Cell.TextOf(entry.Item[0]) == $"{entry.Index + 1}");

    /// <summary>
    /// R's write.table gives its row names no header. But a first name that fits the first field belongs to it.
    /// </summary>
    private static string[] Aligned(string[] names, GridRow[] data, CellKind[] kinds, bool isGiven)
    {
        int width = kinds.Length;
        bool couldBeDecimalCommas = width == 2 && data.All(row => Cell.TextOf(row[1]).All(char.IsAsciiDigit));
        bool hasRowNames =
            names.Length == width - 1
            && data.Any(row => row.Width == width)
            && (
                (IsNumbered(data) && !couldBeDecimalCommas)
                || (!isGiven && kinds[0] != CellKind.Number && !FitsFirstField(names, kinds))
            );
        return hasRowNames ? ["", .. names]
            : isGiven ? [.. names, .. Enumerable.Range(1, width).Skip(names.Length).Select(column => $"Column{column}")]
            : names;
    }

    private static bool FitsFirstField(string[] names, CellKind[] kinds) =>
        names.Length > 1
        && kinds[0] != kinds[1]
        && (
            kinds[0] == CellKind.Time
                ? ColumnNames.IsTimeLike(names[0]) || ColumnNames.IsDate(names[0])
                : ColumnNames.GroupRank(names[0]) >= 0
        );

    private static bool NamesEnough(string[] names, CellKind[] kinds)
    {
        int[] values = LongLayout.ValueColumnsOf(kinds);
        int named = values.Count(column => column < names.Length && names[column].Length > 0);
        return (values[^1] < names.Length || (kinds.Length > 1 && FitsFirstField(names, kinds)))
            && 2 * named >= values.Length
            && (names.Count(name => name.Length > 0) > 1 || kinds.Length <= 2);
    }

    /// <summary>
    /// The header names the most columns; among equals it is the one with a known name, and not a row that
    /// repeats itself, or one of dates, counts or units.
    /// </summary>
    private static int Score(string[] names, int width, IReadOnlyList<string> wanted) =>
        (4 * names.Take(width).Where((name, column) => column == 0 || name.Length > 0).Count())
        - (LabelText.Repeated(names).Any(name => name.Length > 0) ? 2 : 0)
        - (ColumnNames.Key(names[0]) is "unit" or "units" or "frequency" ? 2 : 0)
        + (width == 2 && ColumnNames.Key(names[0]) == "title" ? 1 : 0)
        + (names.Intersect(wanted, StringComparer.OrdinalIgnoreCase).All(IsPosition) ? 0 : 4 * width)
        + (names.Any(name => ColumnNames.IsTimeLike(name) || ColumnNames.Key(name) is "x" or "y") ? 3 : 0)
        - (names.Any(name => name is ['(' or '[', ..]) ? 1 : 0)
        - (names.Skip(1).Any(name => Cell.KindOf(name) is CellKind.Number or CellKind.Time) ? 2 : 0);

    private static bool IsPosition(string name) => name.All(char.IsAsciiDigit);

    /// <summary>Columns that share a name get the whole of their heading, as in 'Close AAA'.</summary>
    private static string[] Distinguished(string[] names, string[][] stacks)
    {
        HashSet<string> shared = LabelText.Repeated(names);
        string Whole(string name, string[] stack) =>
            shared.Contains(name) && stack.Length is 2 or 3 ? string.Join(' ', stack) : name;
        return [.. names.Zip(stacks, Whole)];
    }
}
