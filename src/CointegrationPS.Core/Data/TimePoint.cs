using System.Globalization;
using System.Text.Json.Serialization;

namespace CointegrationPS.Data;

/// <summary>
/// A place in time. The key orders points of one unit: quarters or months since year 0, or microseconds since 1970.
/// </summary>
[JsonConverter(typeof(TimePointConverter))]
internal readonly record struct TimePoint(TimeUnit Unit, double Key)
{
    public const double MicrosecondsPerDay = TimeSpan.MicrosecondsPerDay;

    /// <summary>
    /// How far the written clock was ahead of UTC. It is no part of the point's identity, nor are the next four.
    /// </summary>
    public short OffsetMinutes { get; init; }

    /// <summary>Whether that offset has been taken off.</summary>
    public bool IsInUtc { get; init; }

    /// <summary>Whether a parameter gave a time of day, so that midnight is an instant and not the whole day.</summary>
    public bool IsInstant { get; init; }

    /// <summary>The months of the period that a date begins and prints as; 0 if it prints as a date.</summary>
    public byte PeriodMonths { get; private init; }

    /// <summary>Whether a file says that the number counts steps, so that it is no year whatever its size.</summary>
    public bool IsCount { get; init; }

    /// <summary>The microseconds of a date since midnight.</summary>
    public double Clock => Key - (Math.Floor(Key / MicrosecondsPerDay) * MicrosecondsPerDay);

    public DateTime Date =>
        new(DateTime.UnixEpoch.Ticks + ((long)Key * TimeSpan.TicksPerMicrosecond), DateTimeKind.Unspecified);

    /// <summary>What users see as Time: a number, a DateTime, or text such as 1959Q1 and 1959-01.</summary>
    public object Value =>
        Unit switch
        {
            TimeUnit.Date => Date,
            TimeUnit.Quarter or TimeUnit.Month => ToString(),
            _ => Key == (int)Key ? (object)(int)Key : Key,
        };

    public string ValueText => Unit == TimeUnit.Row ? $"{(int)Key}" : ToString();

    /// <summary>A position for a chart's axis: years for every calendar unit.</summary>
    public double Coordinate =>
        Unit switch
        {
            TimeUnit.Quarter => Key / 4,
            TimeUnit.Month => Key / 12,
            TimeUnit.Date => 1970 + (Key / MicrosecondsPerDay / 365.2425),
            _ => Key,
        };

    public static TimePoint FromDate(DateTime date) =>
        new(TimeUnit.Date, (date.Ticks - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMicrosecond);

    public static TimePoint FromQuarter(int year, int quarter) => new(TimeUnit.Quarter, (year * 4) + quarter - 1);

    public static TimePoint FromMonth(int year, int month) => new(TimeUnit.Month, (year * 12) + month - 1);

    /// <summary>Whether it is the first day of a month (1), a quarter (3) or a year (12).</summary>
    public bool Begins(int months) =>
        Unit == TimeUnit.Date && Clock == 0 && Date.Day == 1 && (Date.Month - 1) % months == 0;

    /// <summary>
    /// The same point, to print as the period of so many months if it begins one, or with 0 as a date.
    /// </summary>
    public TimePoint AsPeriodOf(int months) =>
        this with
        {
            PeriodMonths = (byte)(months > 0 && Begins(months) ? months : 0),
        };

    /// <summary>The same stamp in UTC, or else as it was written.</summary>
    public TimePoint Read(bool inUtc) =>
        inUtc == IsInUtc
            ? this
            : this with
            {
                Key = Key + ((inUtc ? -1.0 : 1) * OffsetMinutes * TimeSpan.MicrosecondsPerMinute),
                IsInUtc = inUtc,
            };

    public bool Equals(TimePoint other) => Unit == other.Unit && Key.Equals(other.Key);

    public override int GetHashCode() => HashCode.Combine(Unit, Key);

    public override string ToString() =>
        Unit switch
        {
            TimeUnit.Row => $"row {(int)Key}",
            TimeUnit.Quarter => $"{(int)Key / 4:D4}Q{((int)Key % 4) + 1}",
            TimeUnit.Month => $"{(int)Key / 12:D4}-{((int)Key % 12) + 1:D2}",
            TimeUnit.Date when PeriodMonths == 12 => $"{Date.Year:D4}",
            TimeUnit.Date when PeriodMonths == 3 => FromQuarter(Date.Year, (Date.Month + 2) / 3).ToString(),
            TimeUnit.Date when PeriodMonths == 1 => FromMonth(Date.Year, Date.Month).ToString(),
            TimeUnit.Date => Date.ToString(
                Clock == 0 && !IsInstant ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFFFFF",
                CultureInfo.InvariantCulture
            ),
            _ => Show(Key, 15),
        };
}
