using System.Management.Automation;
using CointegrationPS.Estimation;
using CointegrationPS.Saving;

namespace CointegrationPS.Binding;

/// <summary>The analyses, fits, regimes and screened pairs that were piped in, live or saved.</summary>
internal sealed class PipedRelations
{
    private static readonly HashSet<string> SavedNames =
    [
        .. typeof(IHasRelation)
            .Assembly.GetExportedTypes()
            .Where(type => type.IsAssignableTo(typeof(IHasRelation)))
            .SelectMany(EarlierVersions.SavedNamesOf),
    ];

    private readonly ResultReader _reader = new();

    public List<IHasRelation> All { get; } = [];

    /// <summary>False if the item is anything else.</summary>
    public bool TryAdd(PSObject? item)
    {
        if (Find(item) is not IHasRelation result)
        {
            return false;
        }

        All.Add(result);
        return true;
    }

    /// <summary>Null if the item is anything else.</summary>
    public IHasRelation? Find(PSObject? item) =>
        (item?.BaseObject is PSCustomObject && IsSaved(item) ? SavedResults.Revive(item, _reader) : item?.BaseObject)
        as IHasRelation;

    /// <summary>Select-Object puts a type name of its own in front.</summary>
    private static bool IsSaved(PSObject item) =>
        SavedNames.Contains(item.TypeNames[0]) || (item.TypeNames.Count > 2 && item.TypeNames.Any(SavedNames.Contains));
}
