using System.Collections.ObjectModel;

namespace CointegrationPS.Foundation;

/// <summary>Cautions about a result. Prints as one text, so that Export-Csv keeps them.</summary>
public sealed class NoteCollection : ReadOnlyCollection<string>
{
    internal NoteCollection(IEnumerable<string> notes)
        : base([.. notes.Distinct()]) { }

    public override string ToString() => string.Join(" ", this);
}
