using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Series;

/// <summary>What a name stands for: a series of some table, else an expression in such, else a wildcard.</summary>
internal static class SeriesNames
{
    public static Roles<Pick>.Asked? TryFind(string name, TableReader[] readers)
    {
        IEnumerable<Pick[]> matching = readers.Select(reader => reader.Matching(name)).Where(picks => picks.Length > 0);
        return (Plain(name, readers) ?? Derived(name, readers)) is Pick pick ? new(name, [pick])
            : matching.FirstOrDefault() is Pick[] picks ? new(name, picks, IsWildcard: true)
            : null;
    }

    public static Roles<Pick>.Asked Find(string name, TableReader[] readers) =>
        TryFind(name, readers) ?? throw NotFound(name, readers);

    private static Pick? Plain(string name, TableReader[] readers) =>
        readers.Select(reader => reader.Find(name)).OfType<Pick>().FirstOrDefault();

    private static Pick? Derived(string name, TableReader[] readers)
    {
        ColumnFormula? formula = ColumnFormula.Of(name);
        Pick Part(string part) => Plain(part, readers)! with { IsUnsigned = formula!.TakesSize(part) };
        return formula?.Names.All(part => Plain(part, readers) is not null) == true
            ? new(readers[0], -1, name.Trim()) { Formula = formula, Parts = [.. formula.Names.Select(Part)] }
            : null;
    }

    /// <summary>Of an expression that is partly known, the part that is lacking is named.</summary>
    private static CointegrationException NotFound(string name, TableReader[] readers)
    {
        ILookup<bool, string> parts = (ColumnFormula.Of(name)?.Names ?? []).ToLookup(part =>
            Plain(part, readers) is null
        );
        string lacking = parts[false].Any() ? parts[true].First() : name;
        string hint = ColumnFormula.HasOperator(name.Trim('*'))
            ? " In an expression, a name with spaces or signs needs brackets: '[Real GDP] / Pop'."
            : "";
        return new(
            ErrorId.ColumnNotFound,
            string.Join(' ', readers.Take(4).Select(reader => reader.Table.NotFound(lacking).Message)) + hint
        );
    }
}
