using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Monitoring;

/// <summary>
/// A download, whole or only its new rows, set against the points that a monitor holds. A point that it holds is never
/// changed.
/// </summary>
internal sealed record Delivery(Sample Merged, int NewRows = 0, int RevisedRows = 0)
{
    /// <summary>The fewest shared points from which a change of units can be told from a revision.</summary>
    private const int LeastOverlap = 5;

    private const string Renew =
        "Give the data as they were at calibration, or calibrate anew with New-RelationMonitor -Force.";

    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>The first row of <see cref="Merged"/> that is new; its length if none is.</summary>
    public int FirstNew { get; private init; } = Merged.Length;

    public static Delivery Of(Sample held, int historyLength, Sample delivered)
    {
        (Control[] heldColumns, Control[] columns) = (ColumnsOf(held), Matching(ColumnsOf(held), ColumnsOf(delivered)));
        if (held.TimeAt(0).Unit != delivered.TimeAt(0).Unit)
        {
            throw Refusal(
                $"The monitor has times such as {held.TimeAt(0)}, and the data such as {delivered.TimeAt(0)}."
            );
        }

        Dictionary<double, int> heldRows = held
            .Times.Index()
            .ToDictionary(entry => entry.Item.Key, entry => entry.Index);
        int[] all = [.. Enumerable.Range(0, delivered.Length)];
        (int Row, int HeldRow)[] shared =
        [
            .. all.Where(row => heldRows.ContainsKey(delivered.TimeAt(row).Key))
                .Select(row => (row, heldRows[delivered.TimeAt(row).Key])),
        ];
        int[] fresh = Array.FindAll(all, row =>
            !heldRows.ContainsKey(delivered.TimeAt(row).Key)
            && delivered.TimeAt(row).Key > held.TimeAt(historyLength - 1).Key
        );
        foreach ((Control before, Control now) in heldColumns.Zip(columns))
        {
            RequireSameUnits(before, now, shared, fresh, held.TimeAt(0).Unit == TimeUnit.Row);
        }

        bool IsRevised((int Row, int HeldRow) pair) =>
            heldColumns
                .Zip(columns)
                .Any(both =>
                    Math.Abs(both.First.Values[pair.HeldRow] - both.Second.Values[pair.Row])
                    > 1e-9 * Math.Abs(both.First.Values[pair.HeldRow])
                );
        bool IsAddedToHistory(int row) =>
            !heldRows.ContainsKey(delivered.TimeAt(row).Key)
            && delivered.TimeAt(row).Key > held.TimeAt(0).Key
            && delivered.TimeAt(row).Key < held.TimeAt(historyLength - 1).Key;
        int[] revised =
        [
            .. shared.Where(IsRevised).Select(pair => pair.Row).Concat(all.Where(IsAddedToHistory)).Order(),
        ];
        string revision =
            $"The history was revised at {ShowCount(revised.Length, "point")} "
            + $"({ShowList(revised.Select(row => delivered.TimeAt(row).ToString()), 3)}). The monitor keeps "
            + "the values that it saw first; to use the new ones, calibrate anew.";

        Sample merged = Merge(
            held,
            Array.ConvertAll(fresh, delivered.TimeAt),
            [
                .. heldColumns.Zip(columns, (before, now) =>
                    before with
                    {
                        Values = [.. before.Values, .. fresh.Select(row => now.Values[row])],
                    }
                ),
            ]
        );
        return new Delivery(merged, fresh.Length, revised.Length)
        {
            Notes = [.. delivered.Labels.Notes, .. revised.Length > 0 ? [revision] : Array.Empty<string>()],
            FirstNew = fresh.Length == 0 ? merged.Length : Array.IndexOf(merged.Times, delivered.TimeAt(fresh[0])),
        };
    }

    public static Control[] ColumnsOf(Sample sample) =>
        [new(sample.Labels.XName, sample.X), new(sample.Labels.YName, sample.Y), .. sample.Controls];

    /// <summary>The delivered columns in the monitor's order. Logarithms show in the names.</summary>
    private static Control[] Matching(Control[] held, Control[] delivered)
    {
        static bool Same(Control a, Control b) => a.Name.Equals(b.Name, StringComparison.OrdinalIgnoreCase);
        static string Names(Control[] columns) => ShowList(columns.Select(column => Quote(column.Name)));
        Control[] ordered =
        [
            delivered[0],
            delivered[1],
            .. delivered[2..].OrderBy(control => Array.FindIndex(held, 2, other => Same(control, other))),
        ];
        return ordered.Length == held.Length && held.Zip(ordered, Same).All(same => same)
            ? ordered
            : throw Refusal($"The monitor watches {Names(held)}, and the data are {Names(delivered)}.");
    }

    /// <summary>
    /// Most shared points must agree to within a usual step. Without shared points, a leap by a power of ten is taken
    /// for new units.
    /// </summary>
    private static void RequireSameUnits(
        Control held,
        Control delivered,
        (int Row, int HeldRow)[] shared,
        int[] fresh,
        bool byPosition
    )
    {
        double step = Vectors.StandardDeviation(Vectors.Differences(held.Values));
        double[] revisions = Array.ConvertAll(shared, pair =>
            Math.Abs(delivered.Values[pair.Row] - held.Values[pair.HeldRow])
        );
        if (shared.Length >= LeastOverlap && revisions.Median() > step)
        {
            throw Refusal(
                $"Most values of {Quote(held.Name)} differ from those that the monitor holds, "
                    + $"by about {Show(revisions.Median())}: these are other units, or another series."
                    + (byPosition ? " Data without times must be the whole series, from its first point." : "")
            );
        }

        if (shared.Length < LeastOverlap && shared.Length + fresh.Length > 0)
        {
            (double before, double now) =
                shared.Length > 0
                    ? (held.Values[shared[0].HeldRow], delivered.Values[shared[0].Row])
                    : (held.Values[^1], delivered.Values[fresh[0]]);
            double decades = held.Name.StartsWith("log(", StringComparison.Ordinal)
                ? (now - before) / Math.Log(10)
                : Math.Log10(now / before);
            bool isPowerOfTen = Math.Abs(decades) > 0.5 && Math.Abs(decades - Math.Round(decades)) < 0.05;
            if (isPowerOfTen && Math.Abs(now - before) > 10 * step)
            {
                throw Refusal(
                    $"{Quote(held.Name)} leaps from {Show(before)} to {Show(now)}, as if its units had "
                        + $"changed. If the leap is real, include at least {LeastOverlap} earlier points to show that."
                );
            }
        }
    }

    /// <summary>The columns hold the monitor's points and then the fresh ones, which may fill an earlier gap.</summary>
    private static Sample Merge(Sample held, TimePoint[] fresh, Control[] columns)
    {
        TimePoint[] times = [.. held.Times, .. fresh];
        int[] order = [.. Enumerable.Range(0, times.Length).OrderBy(row => times[row].Key)];
        Control[] sorted = Array.ConvertAll(columns, column =>
            column with
            {
                Values = Array.ConvertAll(order, row => column.Values[row]),
            }
        );
        return new Sample(sorted[0].Values, sorted[1].Values, held.Labels, Array.ConvertAll(order, row => times[row]))
        {
            Controls = sorted[2..],
        };
    }

    private static CointegrationException Refusal(string reason) => new(ErrorId.StateMismatch, $"{reason} {Renew}");
}
