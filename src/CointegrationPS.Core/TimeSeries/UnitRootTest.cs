namespace CointegrationPS.TimeSeries;

public enum UnitRootTest
{
    /// <summary>Augmented Dickey-Fuller: the null is a unit root.</summary>
    Adf,

    /// <summary>Kwiatkowski, Phillips, Schmidt and Shin: the null is stationarity.</summary>
    Kpss,

    /// <summary>The Dickey-Fuller statistic against a wild bootstrap, with a trend where the series has one.</summary>
    Bootstrap,
}
