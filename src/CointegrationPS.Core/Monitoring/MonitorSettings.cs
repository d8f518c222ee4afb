using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>What all series of a monitor share. State files store it under these property names.</summary>
internal sealed record MonitorSettings(
    ModelChoice Model,
    TermChoice Terms,
    int Horizon,
    double Alpha,
    int Draws,
    long Seed
)
{
    public const int DefaultHorizon = 250;

    public void Validate()
    {
        Require.Level(Alpha);
        Require.Between("Horizon", Horizon, 4, 1_000_000);
        Resampling.Validate(Draws);
        if (1.0 / (Draws + 1) > Alpha)
        {
            throw TooFewDraws();
        }
    }

    public CointegrationException TooFewDraws() =>
        new(
            ErrorId.InvalidArgument,
            $"{ShowCount(Draws, "draw")} cannot set a threshold for Alpha = {Show(Alpha)}. Give -Draws "
                + $"{Show(Math.Min(1e6, Math.Ceiling(10 / Alpha)))}, or a larger -Alpha."
        );
}
