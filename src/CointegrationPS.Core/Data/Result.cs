using CointegrationPS.Foundation;

namespace CointegrationPS.Data;

/// <summary>What every result about one series has.</summary>
public abstract record Result
{
    private protected Result(Sample sample) => Sample = sample;

    public string? Group => Sample.Labels.Group;

    public int N => Sample.Length;

    /// <summary>The time of the first point.</summary>
    public object From => Sample.TimeAt(0).Value;

    public object To => Sample.TimeAt(N - 1).Value;

    public NoteCollection Notes => new(NotesInOrder);

    /// <summary>The notes that concern the method rather than the data.</summary>
    internal IReadOnlyList<string> OwnNotes { get; init; } = [];

    internal Sample Sample { get; private init; }

    /// <summary>
    /// The result in one line, for where it is a cell of a table or lies too deep for ConvertTo-Json.
    /// </summary>
    internal abstract string Summary { get; }

    private protected virtual IEnumerable<string> DataNotes => Sample.Notes;

    private protected virtual IEnumerable<string> NotesInOrder => [.. DataNotes, .. OwnNotes];

    public sealed override string ToString() => Summary;
}
