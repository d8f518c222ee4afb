using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Tables;

/// <summary>Data that have two readings, which give different numbers.</summary>
/// <param name="Id">That of the error.</param>
/// <param name="Cause">What was seen.</param>
/// <param name="OtherReading">What it may mean, and the option that reads it so.</param>
/// <param name="AsWritten">What is done if the data are right as they stand.</param>
internal sealed record Ambiguity(ErrorId Id, string Cause, string OtherReading, string AsWritten)
{
    /// <summary>
    /// The one rule of the import: it stops, unless the user has chosen. Returns the note on that choice.
    /// </summary>
    public string Settle(bool asWritten) =>
        asWritten
            ? $"{Cause} That was read as written."
            : throw new CointegrationException(Id, $"{Cause} {OtherReading} To {AsWritten}, give -AsWritten.");
}
