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
            XColumns = given.XColumns is [] ? [IsNamed(given.YColumns, X) ? Y : X] : given.XColumns,
            YColumns = given.YColumns is [] ? [IsNamed(given.XColumns, Y) ? X : Y] : given.YColumns,
            ControlColumns = given.Names is [] ? Controls : given.ControlColumns,
        };

    private static bool IsNamed(string[] given, string column) =>
        given.Contains(column, StringComparer.OrdinalIgnoreCase);
}
