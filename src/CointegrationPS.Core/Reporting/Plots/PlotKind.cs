namespace CointegrationPS.Reporting.Plots;

public enum PlotKind
{
    /// <summary>The data, the fitted models and the kernel smooth.</summary>
    Fit,
    Residuals,

    /// <summary>The cross-validation curve.</summary>
    Bandwidth,

    /// <summary>The p-value against the block size.</summary>
    BlockSize,

    /// <summary>The reference distribution and the observed statistic.</summary>
    Distribution,

    /// <summary>Monte Carlo densities of a statistic.</summary>
    Density,

    /// <summary>Monte Carlo histograms of p-values.</summary>
    PValues,

    /// <summary>Monte Carlo size and power.</summary>
    Rates,

    /// <summary>A monitor's detector against its threshold.</summary>
    Detector,

    /// <summary>The residuals with the likeliest date of a break, or with the regimes.</summary>
    Break,

    /// <summary>The data over time.</summary>
    Series,

    /// <summary>y against x, with no fit.</summary>
    Scatter,

    /// <summary>The data and the wider candidates, each less the simplest candidate.</summary>
    Departure,

    /// <summary>Speeds of adjustment, or the slopes of a panel's series, each with its interval.</summary>
    Intervals,

    /// <summary>A forecast with its fan.</summary>
    Forecast,

    /// <summary>A pair's deviations from its line, with bands of one and two standard deviations.</summary>
    Spread,
}
