namespace CointegrationPS.Import.Files.Stata;

/// <summary>The leap seconds that %tC counts and a DateTime does not.</summary>
internal static class LeapSeconds
{
    private static readonly int[] InJune = [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015];
    private static readonly int[] InDecember =
    [
        .. Enumerable.Range(1972, 8),
        1987,
        1989,
        1990,
        1995,
        1998,
        2005,
        2008,
        2016,
    ];

    /// <summary>The midnight that followed each.</summary>
    private static readonly DateTime[] Midnights =
    [
        .. InJune
            .Select(year => new DateTime(year, 7, 1))
            .Concat(InDecember.Select(year => new DateTime(year + 1, 1, 1)))
            .Order(),
    ];

    /// <summary>What the clock showed. 23:59:60 becomes the last millisecond of its day.</summary>
    public static DateTime Remove(DateTime counted)
    {
        foreach (DateTime midnight in Midnights)
        {
            if (counted < midnight.AddSeconds(1))
            {
                return counted < midnight ? counted : midnight.AddMilliseconds(-1);
            }

            counted = counted.AddSeconds(-1);
        }

        return counted;
    }
}
