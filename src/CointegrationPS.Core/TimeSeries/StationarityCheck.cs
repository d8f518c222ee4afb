using CointegrationPS.Foundation;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// How clearly the Dickey-Fuller test must speak before a series counts as stationary, for each use of that.
/// docs/methods.md lists these.
/// </summary>
/// <param name="Level">The p-value at or below which it does.</param>
/// <param name="DetrendsFirst">
/// Whether the mean or trend is only taken out beforehand. Test-UnitRoot has it in the regression too.
/// </param>
/// <param name="Lag">Null to choose by AIC.</param>
internal sealed record StationarityCheck(double Level, bool DetrendsFirst = true, int? Lag = null)
{
    /// <summary>For the notes, which users can confirm with Test-UnitRoot.</summary>
    public static StationarityCheck ForNotes { get; } = new(0.01, DetrendsFirst: false);

    /// <summary>To treat a regressor as stationary, which lowers critical values and so takes clear evidence.</summary>
    public static StationarityCheck ForRegressors { get; } = new(0.01);

    /// <summary>To ask for more evidence that x matters. The test has little power, so a weak sign is enough.</summary>
    public static StationarityCheck ForSuspicion { get; } = new(0.1);

    /// <summary>To draw a control as tied to the other regressors, where either mistake costs alike.</summary>
    public static StationarityCheck ForTies { get; } = new(0.05);

    /// <summary>Among the dozens of series of a panel, few must lose their evidence by chance.</summary>
    public static StationarityCheck ForPanels { get; } = new(0.005);

    /// <summary>The same among the hundreds of a screen, with the one lag that its pairs get.</summary>
    public static StationarityCheck ForScreens { get; } = new(0.001, Lag: 1);

    /// <summary>
    /// Real shares pass for trends far more often than that, and a screen reviews the less plain ones anyway.
    /// </summary>
    public static StationarityCheck ForTrendsInScreens { get; } = new(0.00001, Lag: 1);

    /// <summary>Null if the residuals of a regression among so many series follow an exact recursion.</summary>
    public bool? Passes(double[] residuals, Trend trend, long[] positions, int series, Work work) =>
        PValue(residuals, trend, positions, series, work) is double p ? p <= Level : null;

    /// <summary>The asymptotic one; null for an exact recursion.</summary>
    public double? PValue(double[] residuals, Trend trend, long[] positions, int series, Work work)
    {
        double? TRatio() =>
            DickeyFuller.TRatio(residuals, DetrendsFirst ? Trend.None : trend, positions, Lag, work).Statistic;

        double statistic = CointegrationException.Unless([ErrorId.DeterministicSeries], TRatio) ?? double.NaN;
        MacKinnonTable table = MacKinnonTable.For(trend, Math.Min(series, MacKinnonTable.MostSeries));
        return double.IsFinite(statistic) ? table.PValue(statistic) : null;
    }
}
