using System.Management.Automation;
using CointegrationPS.Foundation;
using CointegrationPS.Saving;

namespace CointegrationPS.Binding;

/// <summary>
/// Results that pass through a job, remoting or Clixml take their state along in a hidden member set. It is public only
/// so that the type and format files can call it, and is not for scripts.
/// </summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public static class SavedResults
{
    private const string MemberSet = "CointegrationPS";

    public static object Save(PSObject result) => ResultWriter.Write(result.BaseObject);

    /// <summary>Null for a result that has no saved state.</summary>
    public static object? Live(PSObject item) =>
        TextsOf(item) is string[] texts ? new ResultReader().Read(texts)
        : item.BaseObject is PSCustomObject ? null
        : item.BaseObject;

    /// <summary>Anything that is no saved result comes back as it is.</summary>
    internal static object? Revive(object? item, ResultReader reader) =>
        item is not PSObject { BaseObject: PSCustomObject } copy ? Arguments.Unwrap(item)
        : TextsOf(copy) is string[] texts ? reader.Read(texts)
        : copy.TypeNames.Any(name =>
            name.StartsWith("Deserialized.CointegrationPS.", StringComparison.Ordinal)
            && name.EndsWith("Result", StringComparison.Ordinal)
        )
            ? throw new CointegrationException(
                ErrorId.UnsupportedInput,
                "This result came without its data: it was sent into a job, or saved by an earlier release or "
                    + "without the module loaded. Compute it again, or pass it by Export-Clixml."
            )
        : Arguments.Unwrap(item);

    private static string[]? TextsOf(PSObject item) =>
        item.BaseObject is PSCustomObject
        && (item.Members[MemberSet] as PSMemberSet)?.Properties["Saved"]?.Value is object boxes
            ? [.. Arguments.Items(boxes).Select(box => Arguments.Unwrap(Arguments.Items(box).First()) as string ?? "")]
            : null;
}
