using CointegrationPS.Import.Series;

namespace CointegrationPS.Import;

/// <summary>A file of the module's samples folder, with its usual columns.</summary>
internal sealed record SampleFile(string Name, string X, string Y, params string[] Controls)
{
    public static SampleFile Of(SampleName sample) =>
        sample switch
        {
            SampleName.Rates => new("us-rates.csv", "TB3MS", "GS1"),
            SampleName.Oil => new("oil.csv", "Brent", "WTI"),
            SampleName.Gasoline => new("us-gasoline.csv", "WTI", "Gulf"),
            SampleName.ExchangeRates => new("exchange-rates.csv", "AUD", "NZD"),
            SampleName.Macro => new("statsmodels-macrodata.csv", "realdpi", "realcons"),
            _ => new("statsmodels-danish.csv", "lry", "lrm", "ibo", "ide"),
        };

    /// <summary>The usual controls belong to the usual x and y.</summary>
    public ReadOptions Completed(ReadOptions given) =>
        given with
        {
            XColumn = given.XColumn ?? (IsNamed(given.YColumn, X) ? Y : X),
            YColumn = given.YColumn ?? (IsNamed(given.XColumn, Y) ? X : Y),
            ControlColumns = given is { XColumn: null, YColumn: null, ControlColumns: [] }
                ? Controls
                : given.ControlColumns,
        };

    private static bool IsNamed(string? given, string column) =>
        column.Equals(given, StringComparison.OrdinalIgnoreCase);
}
