using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Series;

/// <summary>What a name stands for: a series of some table, else an expression in such, else a wildcard.</summary>
internal static class SeriesNames
{
    public static Roles<Pick>.Asked? TryFind(string name, TableReader[] readers)
    {
        Pick[] Matching() =>
            readers.Select(reader => reader.Matching(name)).FirstOrDefault(picks => picks.Length > 0, []);
        return Plain(name, readers) is Pick pick ? new(name, [pick])
            : ColumnFormula.Of(name) is ColumnFormula formula
            && formula
                .Names.Select(part =>
                    Plain(part, readers) is Pick found ? found with { IsUnsigned = formula.TakesSize(part) } : null
                )
                .OfType<Pick>()
                .ToArray()
                is Pick[] parts
            && parts.Length == formula.Names.Length
                ? new(name, [parts[0] with { Name = name.Trim(), Formula = formula, Parts = parts }])
            : Matching() is [_, ..] picks ? new(name, picks, IsWildcard: true)
            : null;
    }

    public static Roles<Pick>.Asked Find(string name, TableReader[] readers)
    {
        if (TryFind(name, readers) is { } found)
        {
            return found;
        }

        string lacking =
            ColumnFormula.Of(name)?.Names is [_, _, ..] parts && parts.Any(part => Plain(part, readers) is not null)
                ? parts.First(part => Plain(part, readers) is null)
                : name;
        throw new CointegrationException(
            ErrorId.ColumnNotFound,
            readers[0].Table.NotFound(lacking).Message
                + string.Concat(
                    readers
                        .Skip(1)
                        .Take(3)
                        .Select(reader => $" Those of {reader.Table.Source} are: {reader.Table.ColumnList}.")
                )
                + (
                    ColumnFormula.HasOperator(name.Trim('*'))
                        ? " In an expression, a name with spaces or signs needs brackets: '[Real GDP] / Pop'."
                        : ""
                )
        );
    }

    private static Pick? Plain(string name, TableReader[] readers) =>
        readers.Select(reader => reader.Find(name)).FirstOrDefault(pick => pick is not null);
}
