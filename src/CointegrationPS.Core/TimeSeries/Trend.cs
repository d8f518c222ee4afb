namespace CointegrationPS.TimeSeries;

/// <summary>The deterministic terms of a unit-root or cointegration test. The value is their number.</summary>
public enum Trend
{
    None = 0,
    Constant = 1,
    Linear = 2,
}
