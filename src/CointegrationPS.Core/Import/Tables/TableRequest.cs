using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Tables;

/// <summary>What is known before the rows of a file or worksheet become a table.</summary>
/// <param name="Source">How messages refer to it.</param>
/// <param name="Wanted">The names of columns that the user gave.</param>
/// <param name="Rows">The lines that the user gave.</param>
/// <param name="MissingValues">The user's marks for a missing value.</param>
internal sealed record TableRequest(string Source, IReadOnlyList<string> Wanted, RowChoice Rows, string[] MissingValues)
{
    public TableOrigin Origin { get; init; } = new();

    /// <summary>If set, a fault is recorded here and the reading goes on, so that it can be shown.</summary>
    public List<string>? Problems { get; init; }

    public void Refuse(ErrorId id, string problem) =>
        (Problems ?? throw new CointegrationException(id, problem)).Add(problem);
}
