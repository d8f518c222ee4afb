using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Times that are spelled out. The order of day and month and the century hold for a whole column.</summary>
internal static class SpelledDates
{
    public static TimePoint?[] Read(TimeCells cells, ReadOptions options)
    {
        SpelledTime? Parse(object? cell) => TimeText.Parse(cell is double ? Cell.TextOf(cell) : cell, options.Culture);
        SpelledTime?[] times = UtcOffsets.Settle([.. cells.All.Select(Parse)], areData: !cells.Table.IsOnlyValues);
        if (times.All(time => time is not { IsSpan: true } span || span.Part % 3 == 2))
        {
            times = Array.ConvertAll(times, time =>
                time is { IsSpan: true } span ? span with { Unit = TimeUnit.Quarter, Part = (span.Part + 1) / 3 } : time
            );
        }

        times = times.Any(time => time is { OrderIsOpen: true }) ? InOrder(times, cells, options.Culture) : times;
        int firstYear = FirstYear(times);
        TimePoint?[] points = Points(times, firstYear);
        return firstYear > 0 && IsCenturyEarlier(points, firstYear, cells, options)
            ? Points(times, firstYear - 100)
            : points;
    }

    /// <summary>The order under which most dates are valid; of several, the one that makes them monthly.</summary>
    private static SpelledTime?[] InOrder(SpelledTime?[] times, TimeCells cells, CultureInfo? culture)
    {
        bool areDotted = Array.Find(times, time => time is { OrderIsOpen: true }) is { IsDotted: true };
        DateOrder[] orders = culture?.DateTimeFormat.ShortDatePattern[0] switch
        {
            'd' => [DateOrder.DayFirst],
            _ when areDotted && times.Any(time => time?.Part > 12) => [DateOrder.DayFirst],
            char first when !areDotted => [first == 'y' ? DateOrder.YearFirst : DateOrder.MonthFirst],
            _ => Enum.GetValues<DateOrder>(),
        };
        (SpelledTime?[] Times, TimePoint?[] Points)[] best =
        [
            .. orders
                .Select(order => Array.ConvertAll(times, time => time?.In(order)))
                .Select(ordered => (ordered, Points: Points(ordered, FirstYear(ordered))))
                .GroupBy(reading => reading.Points.Count(point => point is not null))
                .MaxBy(readings => readings.Key)!,
        ];
        best = best.Length > 1 && Array.FindAll(best, one => IsMonthly(one.Points)) is [_] monthly ? monthly : best;
        bool IsInDoubt(int row) => best.Any(reading => reading.Points[row] != best[0].Points[row]);
        return
            !areDotted
            && best.Length > 1
            && Enumerable.Range(0, times.Length).FirstOrDefault(IsInDoubt, -1) is int row and >= 0
            ? throw new CointegrationException(
                ErrorId.AmbiguousDate,
                $"{cells.Name} has dates such as {Quote(Cell.TextOf(cells.All[row]))} ({cells.Table.Place(row)}), "
                    + "and the column does not settle which number is the day. "
                    + "Give -Culture, such as en-US for month first or en-GB for day first."
            )
            : best[0].Times;
    }

    /// <summary>1/1, 2/1 and so on to 12/1, year after year, are months and not days of each January.</summary>
    private static bool IsMonthly(TimePoint?[] points)
    {
        DateTime[] dates = [.. points.Where(point => point?.Unit == TimeUnit.Date).Select(point => point!.Value.Date)];
        return dates.All(date => date.Day == dates[0].Day)
            && dates.DistinctBy(date => date.Month).Count() >= 4
            && dates.Any(date => date.Year != dates[0].Year);
    }

    private static TimePoint?[] Points(SpelledTime?[] times, int firstYear) =>
        Array.ConvertAll(times, time => time?.ToPoint(firstYear));

    /// <summary>
    /// Two-digit years start after their widest gap, so 65 ... 99, 00 ... 55 is one run, and never end after 2049
    /// unless they must. 0 if there are none.
    /// </summary>
    private static int FirstYear(SpelledTime?[] times)
    {
        SortedSet<int> years = [.. times.Where(time => time is { ShortYear: true }).Select(time => time!.Value.Year)];
        int start = years
            .Zip(years.Prepend(years.Max - 100))
            .OrderBy(gap => gap.Second - gap.First)
            .FirstOrDefault()
            .First;
        return years.Count == 0 ? 0 : start + (start == years.Min && years.Max < 50 ? 2000 : 1900);
    }

    /// <summary>Two-digit years that end in the future may be a century earlier, which -From or -To tells.</summary>
    private static bool IsCenturyEarlier(TimePoint?[] points, int firstYear, TimeCells cells, ReadOptions options)
    {
        int last = (int)(points.Max(point => point?.Coordinate) ?? 0);
        double? bound = (options.Range.From ?? options.Range.To)?.Coordinate;
        bool isInFuture = last > DateTime.UtcNow.Year && !cells.Table.IsOnlyValues;
        bool isEarlier = isInFuture && bound < last - 99;
        Ambiguity doubt = new(
            ErrorId.AmbiguousDate,
            $"{cells.Name} has two-digit years, which would run from {firstYear} to {last}.",
            $"If they are a century earlier, give -From {firstYear - 100}.",
            "keep them so"
        );
        int start = isEarlier ? firstYear - 100 : firstYear;
        string note = $"{cells.Name} has two-digit years, which were read as starting in {start}.";
        cells.Notes.Add(isInFuture && bound is null ? doubt.Settle(options.AsWritten) : note);
        return isEarlier;
    }
}
