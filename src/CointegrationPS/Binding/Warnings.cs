using System.Collections.Concurrent;
using System.Management.Automation;
using System.Management.Automation.Runspaces;

namespace CointegrationPS.Binding;

/// <summary>Writes notes as warnings, each once in a pipeline.</summary>
internal sealed class Warnings(Cmdlet cmdlet)
{
    /// <summary>
    /// What an import has said in a pipeline that is still running, so that the next cmdlet need not repeat it.
    /// </summary>
    private static readonly ConcurrentDictionary<(Guid Runspace, string Warning), Warnings> Announced = [];

    private readonly HashSet<string> _written = [];

    public void Write(string? group, IEnumerable<string> notes, bool announce = false)
    {
        Guid runspace = Runspace.DefaultRunspace.InstanceId;
        foreach (string warning in notes.Select(note => Printable(InGroup(group, note))).Where(_written.Add))
        {
            if (announce ? Announced.TryAdd((runspace, warning), this) : !Announced.ContainsKey((runspace, warning)))
            {
                cmdlet.WriteWarning(warning);
            }
        }
    }

    public void Forget()
    {
        foreach (KeyValuePair<(Guid, string), Warnings> entry in Announced.Where(entry => entry.Value == this))
        {
            Announced.TryRemove(entry);
        }
    }
}
