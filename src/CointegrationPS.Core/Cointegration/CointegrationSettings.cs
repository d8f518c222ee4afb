using CointegrationPS.Bootstrap;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Cointegration;

/// <summary>What a test of a relation may be told. Each name is that of a parameter of Test-Cointegration.</summary>
internal sealed record CointegrationSettings(double Alpha, int Draws = Resampling.DefaultDraws, long Seed = 0)
{
    public int? Lag { get; init; }

    public double? LongRunBandwidth { get; init; }

    /// <summary>The kind of break that a test seeks.</summary>
    public BreakKind BreakIn { get; init; }

    /// <summary>Only a table covers a regression without a constant.</summary>
    public bool WithoutConstant { get; init; }

    public DrawPlan Plan => new(Draws, Seed);
}
