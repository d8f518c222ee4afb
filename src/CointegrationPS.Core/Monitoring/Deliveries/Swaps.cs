using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>Refuses a delivery in which two columns have changed places under their old names.</summary>
internal static class Swaps
{
    /// <summary>So many times closer to the other column than to its own.</summary>
    private const double Closer = 4;

    /// <summary>In usual steps. Two series that run side by side may well cross from one point to the next.</summary>
    private const double Leap = 5;

    /// <summary>By the rows that are held already, and by the step from the latest of those to the next.</summary>
    public static void Refuse(Control[] columns, (Row Held, Row Now)[] shared, Row latest, Row? next)
    {
        double AsRead(double value, int j) => columns[j].IsLogged ? Math.Exp(value) : value;
        double Distance((Row Held, Row Now)[] rows, int held, int now) =>
            rows.Sum(row => Math.Abs(AsRead(row.Held.Values[held], held) - AsRead(row.Now.Values[now], now)));
        bool AreSwapped((Row Held, Row Now)[] rows, int i, int j) =>
            Closer * Distance(rows, i, j) < Distance(rows, i, i)
            && Closer * Distance(rows, j, i) < Distance(rows, j, j);
        bool Leaps(int j) =>
            Math.Abs(next!.Values[j] - latest.Values[j])
            > Leap * Vectors.StandardDeviation(Vectors.Differences(columns[j].Values));

        int[] moving = [.. Enumerable.Range(0, columns.Length).Where(j => j < 2 || !columns[j].IsDeterministic)];
        foreach ((int i, int j) in moving.SelectMany(i => moving.Where(j => j > i), (i, j) => (i, j)))
        {
            if (
                AreSwapped(shared, i, j)
                || (next is not null && AreSwapped([(latest, next)], i, j) && Leaps(i) && Leaps(j))
            )
            {
                throw Mismatch.Of(
                    $"{Quote(columns[i].OriginalName)} has the values of {Quote(columns[j].OriginalName)}, and "
                        + "the reverse: the two are swapped."
                );
            }
        }
    }
}
