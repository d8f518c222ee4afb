using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Terms;

/// <summary>
/// Turns the terms asked for into columns over a sample's dates: controls, trend, seasons, breaks, impulses.
/// </summary>
internal static class TermBuilder
{
    /// <summary>The fewest points that a break may leave on either side.</summary>
    public const int ShortestRegime = 3;

    private static readonly TermKind[] DatedKinds = [TermKind.LevelBreak, TermKind.SlopeBreak, TermKind.Impulse];

    public static LinearTerm[] Build(Sample sample, TermChoice choice)
    {
        List<LinearTerm> terms =
        [
            .. sample.Controls.Select((control, index) => new LinearTerm(control.Name, TermKind.Control, [], index)),
        ];
        void Add(string name, TermKind kind, Func<int, double> value)
        {
            RequireRoom(sample, terms.Count + 1);
            terms.Add(new LinearTerm(name, kind, [.. Enumerable.Range(0, sample.Length).Select(value)]));
        }

        void AddDated(TermKind kind, int at, Predicate<int> isOn) =>
            Add(NameOf(kind, sample.TimeAt(at).AsPeriodOf(0), sample), kind, row => isOn(row) ? 1 : 0);

        if (choice.Trend)
        {
            Add("trend", TermKind.Trend, row => sample.Positions[row] + 1);
        }

        if (choice.Seasonal)
        {
            Seasons seasons = Seasons.Of(sample, choice.Period);
            foreach (int season in seasons.OfRow.Distinct().Order().Skip(1))
            {
                Add(seasons.Name(season), TermKind.Season, row => seasons.OfRow[row] == season ? 1 : 0);
            }
        }

        foreach (int first in BreakRows(sample, choice.Breaks))
        {
            AddDated(TermKind.LevelBreak, first, row => row >= first);
            if (choice.BreakIn == BreakKind.Slope)
            {
                AddDated(TermKind.SlopeBreak, first, row => row >= first);
            }
        }

        foreach (int only in choice.Impulses.SelectMany(time => RowsIn(sample, time)).Distinct().Order())
        {
            AddDated(TermKind.Impulse, only, row => row == only);
        }

        return [.. terms];
    }

    /// <summary>
    /// A fit's terms over its own times and later ones: a trend goes on, seasons recur, a break lasts and an impulse
    /// does not. A season that the fit has never seen is taken for its first.
    /// </summary>
    public static LinearTerm[] Continued(ModelFit fit, TimePoint[] later)
    {
        Sample own = fit.Sample;
        Sample dates = new(new double[own.Length + later.Length], [], own.Labels, [.. own.Times, .. later])
        {
            Calendar = own.Calendar,
        };
        Seasons? seasons = fit.Model.Terms.Seasonal ? Seasons.Of(dates, fit.Model.Terms.Period) : null;
        double At(LinearTerm term, int row) =>
            term.Kind switch
            {
                _ when row < own.Length => term.Pattern[row],
                TermKind.Trend => term.Pattern[0] + dates.Positions[row],
                TermKind.Season => seasons!.Name(seasons.OfRow[row]) == term.Name ? 1 : 0,
                TermKind.Impulse => 0,
                _ => 1,
            };
        return Array.ConvertAll(fit.Terms, term =>
            term.Kind == TermKind.Control
                ? term
                : term with
                {
                    Pattern = [.. Enumerable.Range(0, dates.Length).Select(row => At(term, row))],
                }
        );
    }

    /// <summary>The choice without the breaks and impulses that lie outside a series, or at its edge.</summary>
    public static TermChoice Within(Sample sample, TermChoice choice) =>
        choice with
        {
            Breaks = Array.FindAll(choice.Breaks, time => LeavesRegimes(sample, RowsBefore(sample, time))),
            Impulses = Array.FindAll(choice.Impulses, time => RowsWithin(sample, time).Length > 0),
        };

    public static int RowsBefore(Sample sample, TimePoint time) =>
        sample.Times.Count(other => IsBefore(sample, other, time));

    /// <summary>
    /// A term's name as it prints. Scripts know a break by its date, also where that prints as a month.
    /// </summary>
    public static string LabelOf(string name, Sample sample) =>
        (
            from time in sample.PeriodMonths > 0 ? sample.Times : []
            from kind in DatedKinds
            where NameOf(kind, time.AsPeriodOf(0), sample) == name
            select NameOf(kind, time, sample)
        ).FirstOrDefault(name);

    private static string NameOf(TermKind kind, TimePoint time, Sample sample) =>
        $"{(kind == TermKind.Impulse ? "impulse" : "break")} {time.ValueText}"
        + (kind == TermKind.SlopeBreak ? $"*{Control.AsFactor(sample.Labels.XName)}" : "");

    private static bool LeavesRegimes(Sample sample, int row) =>
        row >= ShortestRegime && sample.Length - row >= ShortestRegime;

    private static void RequireRoom(Sample sample, int count)
    {
        const int MostTerms = 500;
        if (count > Math.Min(MostTerms, sample.Length))
        {
            throw new CointegrationException(
                ErrorId.TooFewPoints,
                $"The model has more terms than {ShowCount(sample.Length, "point")} can carry, "
                    + $"or more than {MostTerms}. Ask for fewer seasons, breaks or impulses."
            );
        }
    }

    private static int[] BreakRows(Sample sample, TimePoint[] breaks)
    {
        int[] rows = [.. breaks.Select(time => FirstRowOf(sample, time)).Distinct().Order()];
        int crowded = Enumerable
            .Range(0, rows.Length)
            .FirstOrDefault(i => i > 0 && rows[i] - rows[i - 1] < ShortestRegime);
        return crowded == 0
            ? rows
            : throw new CointegrationException(
                ErrorId.InvalidTime,
                $"The breaks at {sample.TimeAt(rows[crowded - 1])} and {sample.TimeAt(rows[crowded])} leave "
                    + $"fewer than {ShortestRegime} points between them. For single points use -ImpulseAt."
            );
    }

    private static int FirstRowOf(Sample sample, TimePoint time)
    {
        int row = RowsBefore(sample, time);
        if (LeavesRegimes(sample, row))
        {
            return row;
        }

        bool isOutside = row == sample.Length || Period.IsAfter(sample.TimeAt(0), time);
        throw new CointegrationException(
            ErrorId.InvalidTime,
            $"-BreakAt {time.ValueText} is {(isOutside ? "outside" : "at the edge of")} the data "
                + $"({Extent(sample)}). A break needs {ShortestRegime} points before it and {ShortestRegime} "
                + "from it on; for a single point use -ImpulseAt."
        );
    }

    /// <summary>A longer period, such as a year in quarterly data, gives each of its points an impulse.</summary>
    private static int[] RowsWithin(Sample sample, TimePoint time)
    {
        bool IsInside(int row) =>
            sample.Calendar.IsWithinDays && time.IsInstant
                ? sample.TimeAt(row) == time
                : !IsBefore(sample, sample.TimeAt(row), time) && !Period.IsAfter(sample.TimeAt(row), time);
        return [.. Enumerable.Range(0, sample.Length).Where(IsInside)];
    }

    private static int[] RowsIn(Sample sample, TimePoint time) =>
        RowsWithin(sample, time) is [_, ..] rows
            ? rows
            : throw new CointegrationException(
                ErrorId.InvalidTime,
                $"-ImpulseAt {time.ValueText} is not among the times of the data ({Extent(sample)})."
            );

    /// <summary>Among hours, a point at midnight is an instant like the others, and not its whole day.</summary>
    private static bool IsBefore(Sample sample, TimePoint point, TimePoint time) =>
        sample.Calendar.IsWithinDays ? Period.StartsBefore(point, time) : Period.IsBefore(point, time);

    private static string Extent(Sample sample) => $"{sample.TimeAt(0)} to {sample.TimeAt(sample.Length - 1)}";
}
