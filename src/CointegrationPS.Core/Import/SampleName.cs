namespace CointegrationPS.Import;

/// <summary>The data sets that come with the module.</summary>
public enum SampleName
{
    Rates,
    Oil,
    Gasoline,
    ExchangeRates,
    Macro,
    Money,
}
