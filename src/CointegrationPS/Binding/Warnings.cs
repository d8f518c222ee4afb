using System.Management.Automation;

namespace CointegrationPS.Binding;

/// <summary>
/// Writes a cmdlet's notes as warnings, each once in a pipeline. A cmdlet whose warnings the user handles apart gives
/// all its own, and silences no other's.
/// </summary>
internal sealed class Warnings(Cmdlet cmdlet, bool isApart)
{
    private const int MostNames = 8;

    /// <summary>What the running cmdlets have said. Those of a pipeline share a thread, and end together.</summary>
    [ThreadStatic]
    private static HashSet<(string? Group, string Note)>? _ofThread;

    private readonly HashSet<(string? Group, string Note)> _said = isApart ? [] : _ofThread ??= [];
    private readonly List<(string? Group, string Note)> _own = [];
    private readonly HashSet<string> _written = [];
    private readonly List<(string? Group, string Note)> _repeats = [];

    /// <summary>A note is written at once for its first group, since the pipeline may stop after that result.</summary>
    public void Write(string? group, IEnumerable<string> notes) => WriteTogether([(group, notes)]);

    /// <summary>A note that several groups have is written once, with their names.</summary>
    public void WriteTogether(IEnumerable<(string? Group, IEnumerable<string> Notes)> results)
    {
        (string? Group, string Note)[] fresh =
        [
            .. results
                .SelectMany(result => result.Notes.Select((note, rank) => (Entry: (result.Group, note), Rank: rank)))
                .OrderBy(ranked => ranked.Rank)
                .Select(ranked => ranked.Entry)
                .Where(_said.Add),
        ];
        _own.AddRange(fresh);
        _repeats.AddRange(fresh.Where(entry => _written.Contains(entry.Note)));
        Warn(fresh.Where(entry => !_written.Contains(entry.Note)), note => note);
        _written.UnionWith(fresh.Select(entry => entry.Note));
    }

    /// <summary>Names the later groups that had a note too.</summary>
    public void WriteRepeats() => Warn(_repeats, note => $"As above, {Quote(note)}");

    /// <summary>Once its pipeline has ended, a later one warns afresh.</summary>
    public void Forget() => _said.ExceptWith(_own);

    private void Warn(IEnumerable<(string? Group, string Note)> entries, Func<string, string> word)
    {
        foreach (IGrouping<string, string?> groups in entries.GroupBy(entry => entry.Note, entry => entry.Group))
        {
            string? names = groups.Contains(null) ? null : ShowList(groups.OfType<string>(), MostNames);
            cmdlet.WriteWarning(Printable(InGroup(names, word(groups.Key))));
        }
    }
}
