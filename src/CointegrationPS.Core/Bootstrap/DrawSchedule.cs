using MathNet.Numerics.Distributions;

namespace CointegrationPS.Bootstrap;

/// <summary>
/// How many draws a decision gets: a fixed number, or more and more until more would hardly change it.
/// </summary>
internal sealed record DrawSchedule(int? Fixed, double Alpha)
{
    private const int Growth = 5;
    private const int Stages = 3;

    /// <summary>The chance of so clear a count, were the exact p-value just Alpha.</summary>
    private const double Doubt = 0.001;

    public int First => Fixed ?? Math.Clamp((int)Math.Min(1e6, Math.Round(10 / Alpha)) - 1, 199, 1_000_000);

    public bool IsSettled(double pValue, int draws)
    {
        int beyond = (int)Math.Round(pValue * (draws + 1)) - 1;
        double chance =
            pValue <= Alpha ? Binomial.CDF(Alpha, draws, beyond) : 1 - Binomial.CDF(Alpha, draws, beyond - 1);
        return chance <= Doubt;
    }

    /// <summary>The test at the first stage that settles it, or at the last.</summary>
    public T Run<T>(Func<int, T> test, Func<T, bool> isSettled)
    {
        int draws = First;
        T result = test(draws);
        for (int stage = 1; Fixed is null && stage < Stages && !isSettled(result); stage++)
        {
            draws = (int)Math.Min(1_000_000, (Growth * (draws + 1L)) - 1);
            result = test(draws);
        }

        return result;
    }
}
