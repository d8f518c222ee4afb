using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Panels;

namespace CointegrationPS.Screening;

/// <summary>
/// Series side by side on one calendar, each in units of its own spread and with a value at every date of its span.
/// </summary>
internal sealed class SeriesMatrix
{
    public const int Shortest = 30;

    private const double MostFilled = 0.1;

    public SeriesMatrix(IReadOnlyList<Sample> series, Action<string, string> leaveOut)
    {
        Sample[][] alike = Grid.ByFrequency(series);
        foreach (Sample other in alike.Skip(1).SelectMany(others => others))
        {
            leaveOut(other.Labels.Group!, "Its times are of another kind or frequency than those of the other series.");
        }

        Panel panel = new(alike[0]);
        int[] dates = CommonDates(panel);
        List<Column> columns = [];
        foreach (Sample member in panel.Members)
        {
            int[] places = member.Shared!.Places;
            int first = dates.Count(date => date < places[0]);
            int[] rows =
            [
                .. dates
                    .Skip(first)
                    .TakeWhile(date => date <= places[^1])
                    .Select(date => Array.BinarySearch(places, date)),
            ];
            int filled = rows.Count(row => row < 0);
            double[] values = Vectors.Centred(Array.ConvertAll(rows, row => member.X[row >= 0 ? row : ~row - 1]));
            if (rows.Length < Shortest || filled > MostFilled * rows.Length || DataChecks.HasEqualSteps(values))
            {
                leaveOut(
                    member.Labels.Group!,
                    "It lacks too many of the other series' dates, or moves like a time index."
                );
                continue;
            }

            double spread = Vectors.StandardDeviation(values);
            columns.Add(
                new Column(member, first, Array.ConvertAll(values, value => value / spread), spread, filled > 0)
            );
        }

        (Columns, Dates) = ([.. columns], dates.Length);
    }

    public Column[] Columns { get; }

    public int Dates { get; }

    /// <summary>
    /// The dates that most series of that time have, so that one market's holiday does not count as a gap.
    /// </summary>
    private static int[] CommonDates(Panel panel)
    {
        int[] votes = new int[panel.Dates.Length];
        foreach (int[] places in panel.Members.Select(member => member.Shared!.Places))
        {
            for (int date = places[0]; date <= places[^1]; date++)
            {
                votes[date]--;
            }

            Array.ForEach(places, date => votes[date] += 2);
        }

        return [.. Enumerable.Range(0, votes.Length).Where(date => votes[date] > 0)];
    }

    /// <summary>A date that the series lacks is filled with its last value.</summary>
    internal sealed record Column(Sample Series, int First, double[] Values, double Spread, bool IsFilled)
    {
        public long[] Rows => [.. Values.Select((_, row) => (long)row)];

        public int End => First + Values.Length;

        public string Name => Series.Labels.Group!;
    }
}
