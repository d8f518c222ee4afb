using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Series;

/// <summary>
/// What a name stands for: a series of some table, else an expression in such, else a wildcard. The tables come in
/// order of preference, and those of one rank are equals.
/// </summary>
internal static class SeriesNames
{
    public static Roles<Pick>.Asked? TryFind(string name, TableReader[][] readers)
    {
        IEnumerable<Pick[]> matching = readers
            .Select(rank => rank.SelectMany(reader => reader.Matching(name)).ToArray())
            .Where(picks => picks.Length > 0);
        return (Plain(name, readers) ?? Derived(name, readers)) is Pick pick ? new(name, [pick])
            : matching.FirstOrDefault() is Pick[] picks ? new(name, picks, IsWildcard: true)
            : null;
    }

    public static Roles<Pick>.Asked Find(string name, params TableReader[][] readers) =>
        TryFind(name, readers) ?? throw NotFound(name, readers);

    /// <summary>A position counts only in the first rank. Brackets, as in an expression, make no wildcard.</summary>
    private static Pick? Plain(string name, TableReader[][] readers)
    {
        bool IsPosition(TableReader reader) => name.All(char.IsAsciiDigit) && !reader.Table.Names.Contains(name);
        IEnumerable<Pick[]> found = readers.Select(
            (rank, place) =>
                rank.Where(reader => place == 0 || !IsPosition(reader))
                    .Select(reader => reader.Find(name))
                    .OfType<Pick>()
                    .ToArray()
        );
        return found.FirstOrDefault(picks => picks.Length > 0) switch
        {
            null => name is ['[', .. string bare, ']'] ? Plain(bare, readers) : null,
            [Pick only] => only,
            Pick[] several => throw new CointegrationException(
                ErrorId.AmbiguousColumn,
                $"{Quote(name)} is in {ShowList(several.Select(pick => pick.Home.Table.Source))}. Put the file's name "
                    + $"before it, as in {Quote($"{several[0].Home.Table.FileStem} {name}")}."
            ),
        };
    }

    private static Pick? Derived(string name, TableReader[][] readers)
    {
        ColumnFormula? formula = ColumnFormula.Of(name);
        Pick Part(string part) => Plain(part, readers)! with { IsUnsigned = formula!.TakesSize(part) };
        return formula?.Names.All(part => Plain(part, readers) is not null) == true
            ? new(readers[0][0], -1, name.Trim()) { Formula = formula, Parts = [.. formula.Names.Select(Part)] }
            : null;
    }

    /// <summary>Of an expression that is partly known, the part that is lacking is named.</summary>
    private static CointegrationException NotFound(string name, TableReader[][] readers)
    {
        ILookup<bool, string> parts = (ColumnFormula.Of(name)?.Names ?? []).ToLookup(part =>
            Plain(part, readers) is null
        );
        string lacking = parts[false].Any() ? parts[true].First() : name;
        string hint = ColumnFormula.HasOperator(name.Trim('*'))
            ? " In an expression, a name with spaces, signs or a leading digit needs brackets: '[Real GDP] / Pop'."
            : "";
        return new(
            ErrorId.ColumnNotFound,
            string.Join(
                ' ',
                readers.SelectMany(rank => rank).Take(4).Select(reader => reader.Table.NotFound(lacking).Message)
            ) + hint
        );
    }
}
