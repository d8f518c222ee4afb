namespace CointegrationPS.Cointegration;

/// <summary>Where the p-value of a cointegration test comes from.</summary>
public enum CointegrationMethod
{
    Table,
    Bootstrap,
}
