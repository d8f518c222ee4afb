using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;

namespace CointegrationPS.Import.Series;

/// <summary>
/// Times within a day are matched exactly, so series that are stamped moments apart cannot be compared.
/// </summary>
internal static class SharedTimes
{
    public static void Require(GroupRows[] groups, TimeColumn times, string source)
    {
        HashSet<double?> seen = [];
        bool IsWithinDays(GroupRows group) =>
            group.Rows.DistinctBy(row => WorkingDays.DayOf(new TimePoint(TimeUnit.Date, times.KeyAt(row) ?? 0))).Count()
            < group.Rows.Length;
        if (
            groups.Length > 1
            && times.Unit == TimeUnit.Date
            && groups.SelectMany(group => group.Rows).All(row => seen.Add(times.KeyAt(row)))
            && groups.All(IsWithinDays)
        )
        {
            IEnumerable<string> starts = groups.Select(group =>
                $"{Quote(group.Name!)} starts at {times[group.Rows.MinBy(times.KeyAt)]}"
            );
            throw new CointegrationException(
                ErrorId.CannotJoin,
                $"The series in {source} share no time: {ShowList(starts, 3)}. Round their stamps to common times "
                    + "or, if they cover many days, give -Frequency Day -Aggregate Last."
            );
        }
    }
}
