using CointegrationPS.Foundation;

namespace CointegrationPS.Panels.CommonFactors;

/// <summary>Each name is that of a parameter of Invoke-PanelAnalysis.</summary>
internal sealed record FactorSettings(int CommonFactors = 1, int? Lag = null)
{
    private const int MostFactors = 10;
    private const int MostLags = 24;

    public void Validate()
    {
        Require.Between(nameof(CommonFactors), CommonFactors, 1, MostFactors);
        Require.Between(nameof(Lag), Lag ?? 0, 0, MostLags);
    }
}
