using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Screening;

namespace CointegrationPS.Binding;

/// <summary>A pair from a screen stands for the points of its two series.</summary>
internal static class PipedPairs
{
    private static readonly string SavedName = $"Deserialized.{typeof(RelatedPair).FullName}";

    /// <summary>Null if the item is no such pair.</summary>
    public static IEnumerable<PSObject>? Unpack(PSObject item) =>
        (item.BaseObject is RelatedPair || item.TypeNames.Contains(SavedName))
        && SavedResults.Live(item) is RelatedPair pair
        && pair.Data() is Sample data
            ? Enumerable.Range(0, data.Length).Select(row => PSObject.AsPSObject(new Observation(data, row)))
            : null;
}
