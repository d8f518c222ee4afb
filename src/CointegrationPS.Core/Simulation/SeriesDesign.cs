using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Simulation;

/// <summary>Everything that defines a simulated series except its random numbers.</summary>
internal sealed record SeriesDesign(
    int Length,
    MemorySetting Memory,
    ModelChoice Model,
    double Correlation = 0.5,
    double ErrorAR = 0.25,
    double ErrorMA = 0,
    double Sigma = 0.2,
    double Drift = 0,
    Departure Departure = Departure.None,
    Innovation Innovation = Innovation.Normal,
    int CorrelationLag = 0,
    TermDesign? Terms = null
)
{
    public void Validate()
    {
        Require.Between("Length", Length, 2, Sample.MaximumLength);
        Memory.Validate();
        Terms?.Validate();
        Require.Between("Correlation", Correlation, -1, 1);
        Require.That(Math.Abs(ErrorAR) <= 1, "ErrorAR", ErrorAR, "from -1 to 1");
        Require.Between("ErrorMA", ErrorMA, -100, 100);
        Require.Between("Sigma", Sigma, 0, 1e12);
        Require.Between("Drift", Drift, -1e12, 1e12);
        Require.Between("CorrelationLag", CorrelationLag, 0, Length - 1);
    }
}
