using CointegrationPS.Foundation;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// The memory of x's shocks: d, and a tempering that is fixed or n^-exponent. No tempering is long memory.
/// </summary>
internal sealed record MemorySetting(double D = 0, double Lambda = 0, double? LambdaExponent = null)
{
    public void Validate()
    {
        Require.NotBoth(Lambda != 0 && LambdaExponent is not null, "-Lambda", "-LambdaExponent");
        Require.That(Lambda is 0 or (>= 1e-12 and <= 100), "Lambda", Lambda, "0 (long memory), or from 1E-12 to 100");
        if (LambdaExponent is double exponent)
        {
            Require.That(exponent is > 0 and < 1, "LambdaExponent", exponent, "above 0 and below 1");
        }

        bool tempered = Lambda > 0 || LambdaExponent is not null;
        Require.That(
            D >= 0 && (tempered ? D <= 5 : D < 0.5),
            "D",
            D,
            tempered ? "from 0 to 5" : "at least 0 and below 0.5 under long memory; give -Lambda for a larger one"
        );
    }

    public double LambdaAt(double length) => LambdaExponent is double exponent ? Math.Pow(length, -exponent) : Lambda;

    /// <summary>The coefficients of (1 - exp(-lambda) L)^-d, until they have died out.</summary>
    public double[] Impulse(int length)
    {
        double decay = Math.Exp(-LambdaAt(length));
        List<double> impulse = [1];
        for (int k = 1; k < length && impulse[^1] > 1e-20; k++)
        {
            impulse.Add(impulse[^1] * decay * (k + D - 1) / k);
        }

        return [.. impulse];
    }

    /// <summary>d_n, the rate at which x spreads out.</summary>
    public double Growth(double length) =>
        LambdaAt(length) is > 0 and double lambda ? Math.Sqrt(length) / Math.Pow(lambda, D) : Math.Pow(length, D + 0.5);
}
