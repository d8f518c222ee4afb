using System.Buffers;

namespace CointegrationPS.Import.Tables;

/// <summary>Headers that tell a column's role, in order of preference.</summary>
internal static class ColumnNames
{
    private static readonly SearchValues<char> Plain = SearchValues.Create("abcdefghijklmnopqrstuvwxyz0123456789");
    private static readonly string[] Times =
    [
        "datetime",
        "timestamp",
        "date",
        "observationdate",
        "datum",
        "fecha",
        "timeperiod",
        "period",
        "time",
    ];
    private static readonly string[] Years = ["year", "yr", "jahr", "année", "año", "anno"];
    private static readonly string[] Groups =
    [
        "group",
        "countryname",
        "country",
        "entity",
        "nation",
        "geo",
        "refarea",
        "location",
    ];

    public static string Key(string name) =>
        (
            name.AsSpan().ContainsAnyExcept(Plain) ? string.Concat(name.Where(char.IsLetterOrDigit)) : name
        ).ToLowerInvariant();

    /// <summary>A rank among the names of full times; -1 if it is none.</summary>
    public static int TimeRank(string name) => Array.IndexOf(Times, Key(name));

    public static int GroupRank(string name) => Array.IndexOf(Groups, Key(name));

    /// <summary>Of a place, and not of what is measured there.</summary>
    public static bool IsCode(string name) =>
        Key(name) is string key
        && (key.Contains("code") || key.Contains("iso") || key is "id" || GroupRank(name) >= 0)
        && !(key.Contains("indicator") || key.Contains("series") || key.Contains("subject") || key.Contains("unit"));

    public static bool IsDate(string name) => Key(name).Contains("date") || Key(name) == "datum";

    public static bool IsStamp(string name) =>
        IsDate(name)
        || Key(name) is "t" or "ts"
        || Key(name).Contains("time")
        || Key(name).Contains("epoch")
        || Key(name).Contains("unix");

    public static bool IsYear(string name) => Years.Contains(Key(name));

    public static bool IsQuarter(string name) => Key(name) is "quarter" or "qtr" or "quartal";

    public static bool IsMonth(string name) => Key(name) is "month" or "monat";

    public static bool IsDay(string name) => Key(name) is "day" or "tag";

    public static bool IsTimeLike(string name) =>
        Key(name) is string key && (TimeRank(key) >= 0 || IsYear(key) || IsQuarter(key) || IsMonth(key) || IsDay(key));

    /// <summary>The label of a row that sums up the data, or remarks on them.</summary>
    public static bool IsSummary(string label) =>
        Key(label) is "total" or "sum" or "mean" or "average" or "count" or "source" or "note" or "notes";

    /// <summary>Row numbers as R, pandas and spreadsheets head them.</summary>
    public static bool IsRowIndex(string name) => Key(name) is "" or "unnamed0" or "rownames";
}
