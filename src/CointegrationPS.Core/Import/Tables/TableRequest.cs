using CointegrationPS.Foundation;
using CointegrationPS.Import.Files;

namespace CointegrationPS.Import.Tables;

/// <summary>The reading of one file or worksheet: what the user asked for, and how it stops.</summary>
/// <param name="Format">What the user has said about its form.</param>
/// <param name="Source">How messages refer to it.</param>
/// <param name="Wanted">The names of columns that the user gave.</param>
/// <param name="Work">Asked whenever a size is checked.</param>
internal sealed record TableRequest(FileFormat Format, string Source, IReadOnlyList<string> Wanted, Work Work)
{
    public TableOrigin Origin { get; init; } = new();

    public RowChoice Rows { get; init; } = Format.Rows;

    public CointegrationException Unreadable(string fault) => new(ErrorId.UnreadableFile, $"{Source} {fault}");

    /// <summary>For a fault past which the reading can go on, if it is only to be shown.</summary>
    public void Refuse(ErrorId id, string problem) =>
        (Format.Problems ?? throw new CointegrationException(id, problem)).Add(problem);

    public void Limit(long found, long limit, string unit)
    {
        Work.ThrowIfCancelled();
        ImportLimits.Check(found, limit, Source, unit);
    }
}
