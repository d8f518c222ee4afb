using System.Management.Automation;
using CointegrationPS.Data;

namespace CointegrationPS.Binding;

/// <summary>
/// Writes a cmdlet's notes as warnings, each once in a pipeline. Imported points carry the import's own to the next
/// cmdlet, which then does not repeat them.
/// </summary>
internal sealed class Warnings(Cmdlet cmdlet)
{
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
        foreach (string warning in notes.Select(note => Printable(InGroup(group, note))))
        {
            if (_written.Add(warning) && !_upstream.Any(earlier => earlier._written.Contains(warning)))
            {
                cmdlet.WriteWarning(warning);
            }
        }
    }

    /// <summary>Once its pipeline has ended, a later one warns afresh.</summary>
    public void Forget() => _written.Clear();
}
