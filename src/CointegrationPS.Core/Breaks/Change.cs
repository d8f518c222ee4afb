using CointegrationPS.Foundation;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks;

/// <summary>A change in a relation.</summary>
/// <param name="Kind">What changed.</param>
/// <param name="Row">The first of the new regime.</param>
/// <param name="Earliest">The start of the interval for that row.</param>
/// <param name="Latest">Its end.</param>
[Stored]
internal sealed record Change(ChangeKind Kind, int Row, int Earliest, int Latest)
{
    /// <summary>Of no change beyond those that were found before it.</summary>
    public double PValue { get; init; }

    /// <summary>A gradual shift takes so many points on either side of its row.</summary>
    public int Reach { get; init; }

    /// <summary>Of a shift in level, in the units of y.</summary>
    public double Size { get; init; }

    /// <summary>Whether a relation of another level or slope follows, and not the beginning or end of one.</summary>
    public bool IsBreak => Kind is ChangeKind.Level or ChangeKind.Slope;

    public BreakKind BreakKind => Kind == ChangeKind.Slope ? BreakKind.Slope : BreakKind.Level;

    /// <summary>The rows between any beginning and any end.</summary>
    public static Range SpanOf(IEnumerable<Change> changes, int length) =>
        (changes.FirstOrDefault(change => change.Kind == ChangeKind.Began)?.Row ?? 0)..(
            changes.FirstOrDefault(change => change.Kind == ChangeKind.Ended)?.Row ?? length
        );

    /// <summary>Whether a row lies on the side of a beginning or an end on which the relation holds.</summary>
    public bool Holds(int row) => Kind == ChangeKind.Ended ? row < Row : row > Row;

    public Change MovedBy(int rows) =>
        this with
        {
            Row = Row + rows,
            Earliest = Earliest + rows,
            Latest = Latest + rows,
        };
}
