using System.Management.Automation;
using CointegrationPS.Data;

namespace CointegrationPS.Binding;

/// <summary>
/// Writes a cmdlet's notes as warnings, each once in a pipeline. Imported points carry the import's own to the next
/// cmdlet, which then does not repeat them.
/// </summary>
internal sealed class Warnings(Cmdlet cmdlet)
{
    private const int MostNames = 8;

    private readonly HashSet<string> _written = [];
    private readonly HashSet<Warnings> _upstream = [];

    public void Follow(Observation point)
    {
        if (point.Origin is Warnings earlier)
        {
            _upstream.Add(earlier);
        }
    }

    public void Write(string? group, IEnumerable<string> notes)
    {
        foreach (string note in notes.Where(note => IsNew(group, note)))
        {
            cmdlet.WriteWarning(Printable(InGroup(group, note)));
        }
    }

    /// <summary>A note that several groups have is written once, with their names.</summary>
    public void WriteTogether(IEnumerable<(string? Group, IEnumerable<string> Notes)> results)
    {
        IEnumerable<IGrouping<string, string?>> byNote = results
            .SelectMany(result => result.Notes.Select((note, rank) => (result.Group, Note: note, Rank: rank)))
            .Where(entry => IsNew(entry.Group, entry.Note))
            .OrderBy(entry => entry.Rank)
            .GroupBy(entry => entry.Note, entry => entry.Group);
        foreach (IGrouping<string, string?> groups in byNote)
        {
            string? names = groups.Contains(null) ? null : ShowList(groups.OfType<string>(), MostNames);
            cmdlet.WriteWarning(Printable(InGroup(names, groups.Key)));
        }
    }

    /// <summary>Once its pipeline has ended, a later one warns afresh.</summary>
    public void Forget() => _written.Clear();

    private bool IsNew(string? group, string note)
    {
        string warning = InGroup(group, note);
        return _written.Add(warning) && !_upstream.Any(earlier => earlier._written.Contains(warning));
    }
}
