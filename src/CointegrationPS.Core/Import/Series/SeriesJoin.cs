using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>Pairs two separately read series by group and time, never by position.</summary>
internal static class SeriesJoin
{
    /// <summary>
    /// A side without groups is paired with every group of the other. Returns the groups that only one side has, too.
    /// </summary>
    public static FoundSeries Groups(FoundSeries first, SeriesSource[] ys, TimeRange range)
    {
        SeriesSource[] xs = first.Sources;
        RawSeries Prepared(RawSeries series, RawSeries other) =>
            SeriesCleaner.InRange(DecimalYears.Beside(series, other), range);
        RawSeries Joined(RawSeries x, RawSeries y) => Times(Prepared(x, y), Prepared(y, x));
        SeriesSource Pair(SeriesSource x, SeriesSource y) =>
            new(
                x.Group ?? y.Group,
                () => Joined(x.Read(), y.Read()),
                [.. x.Codes, .. y.Codes],
                [.. x.Labels, .. y.Labels]
            );
        if (xs is [{ Group: null }] || ys is [{ Group: null }])
        {
            return first with { Sources = [.. xs.SelectMany(x => ys.Select(y => Pair(x, y)))] };
        }

        static string? Label(SeriesSource source) => source.Group is null ? null : LabelText.Plain(source.Group);

        // One file may name its groups by what is a code in the other.
        static IEnumerable<string> CodesOf(SeriesSource source) => source.Codes.Append(Label(source)).OfType<string>();
        StringComparer anyCase = StringComparer.OrdinalIgnoreCase;
        ILookup<string?, SeriesSource> byName = ys.ToLookup(Label, anyCase);
        ILookup<string, SeriesSource> byCode = ys.ExceptBy(xs.Select(Label), Label, anyCase)
            .SelectMany(y => CodesOf(y).Select(code => (Code: code, Source: y)))
            .ToLookup(entry => entry.Code, entry => entry.Source, anyCase);
        SeriesSource? PartnerOf(SeriesSource x) =>
            byName[Label(x)].FirstOrDefault()
            ?? (CodesOf(x).SelectMany(code => byCode[code]).Distinct().ToArray() is [SeriesSource only] ? only : null);
        (SeriesSource X, SeriesSource Y)[] pairs =
        [
            .. xs.Select(x => (x, y: PartnerOf(x)!)).Where(pair => pair.y is not null),
        ];
        IEnumerable<SeriesSource> alone = xs.Concat(ys).Except(pairs.SelectMany(pair => new[] { pair.X, pair.Y }));
        static string Some(SeriesSource[] groups) => ShowList(groups.Select(group => Quote(group.Group!)), 3);
        return pairs.Length > 0
            ? new(Array.ConvertAll(pairs, pair => Pair(pair.X, pair.Y)), [.. first.Unmatched, .. alone])
            : throw Refusal(
                $"The series share no group: one has {Some(xs)}, and another {Some(ys)}. Name a common column "
                    + $"with -GroupBy. {FoundSeries.HowToMatch}"
            );
    }

    /// <summary>The columns of the second follow those of the first, as controls.</summary>
    private static RawSeries Times(RawSeries x, RawSeries y)
    {
        (string one, string other) = (Quote(x.Labels.XName), Quote(y.Labels.XName));
        (x, y) = (x.InTimeOrder(), y.InTimeOrder());
        if (x.Times is [] || y.Times is [])
        {
            throw Refusal(
                $"{(x.Times is [] ? one : other)} has no point between -From and -To, or no complete period. "
                    + "Widen the range, or fetch more of the series."
            );
        }

        if (x.Times[0].Unit == TimeUnit.Row || y.Times[0].Unit == TimeUnit.Row)
        {
            throw Refusal("Two series are joined on time, and one has no times. Name the column with -TimeColumn.");
        }

        if (Grid.Pair(x.Times, y.Times) is not { } common)
        {
            static string Examples(RawSeries series) =>
                string.Join(", ", Frequency.ToDaysOrPeriods(series.Times).Take(2));
            string examples = $"{one} has times such as {Examples(x)}, and {other} such as {Examples(y)}.";
            throw Refusal(
                DecimalYears.AreOffCalendar(x) || DecimalYears.AreOffCalendar(y)
                    ? $"The times of the two series cannot be matched: {examples} Decimal years are converted only "
                        + "if they mark the starts or middles of months or quarters. Write the times of both as dates."
                    : $"The two series have different frequencies: {examples} Give the coarser in -Frequency, "
                        + "with -Aggregate Mean, Last or Sum."
            );
        }

        (int[] inX, int[] inY, string? division) = common;

        // Bars of one feed keep their instant while summer time moves their date.
        static double[] Instants(RawSeries series) =>
            Array.ConvertAll(series.Times, time => time.Read(inUtc: true).Key);
        bool areHourApart = Math.Abs(x.Times[0].OffsetMinutes - y.Times[0].OffsetMinutes) == 60;
        (int[] X, int[] Y) same = areHourApart ? Grid.CommonRows(Instants(x), Instants(y)) : ([], []);
        (inX, inY) = same.X.Length >= Math.Max(3, inX.Length - 1) ? same : (inX, inY);

        if (inX.Length == 0)
        {
            throw Refusal(
                $"The two series share no time: {one} runs from {x.Times[0]} to {x.Times[^1]}, "
                    + $"and {other} from {y.Times[0]} to {y.Times[^1]}."
            );
        }

        (RawSeries left, RawSeries right) = (x.Keep(inX), y.Keep(inY));
        RawSeries joined = left with
        {
            Labels = x.Labels with
            {
                Group = x.Labels.Group ?? y.Labels.Group,
                Notes = [.. x.Labels.Notes.Union(y.Labels.Notes)],
                DatedNotes = [.. x.Labels.DatedNotes, .. y.Labels.DatedNotes],
            },
            Controls = [.. left.Controls, .. right.Columns],
            Place = i => $"{left.Place(i)} and {right.Place(i)}",
        };

        bool DifferInDate(int i) =>
            left.Times[i].Unit == TimeUnit.Date && left.Times[i].Date.Date != right.Times[i].Date.Date;
        foreach (int i in Enumerable.Range(0, division is null ? 0 : inX.Length).Where(DifferInDate).Take(1))
        {
            joined = joined.WithNote(
                $"The series are dated differently, and were joined by the calendar {division}: "
                    + $"{left.Times[i]} of {one} with {right.Times[i]} of {other}."
            );
        }

        int unpaired = x.Times.Length + y.Times.Length - (2 * inX.Length);
        int inside = inX[^1] - inX[0] + inY[^1] - inY[0] + 2 - (2 * inX.Length);
        return unpaired == 0
            ? joined
            : joined.WithNote(
                $"The series share {ShowCount(inX.Length, "time")}, {left.Times[0]} to {left.Times[^1]}; "
                    + $"left out {unpaired} that only one has ({inside} inside that span).",
                x.Times.Except(left.Times).Concat(y.Times.Except(right.Times)),
                times => $"Left out {ShowCount(times.Length, "time")} that only one of the series has."
            );
    }

    private static CointegrationException Refusal(string message) => new(ErrorId.CannotJoin, message);
}
