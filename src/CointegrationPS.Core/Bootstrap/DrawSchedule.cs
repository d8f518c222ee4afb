using MathNet.Numerics.Distributions;

namespace CointegrationPS.Bootstrap;

/// <summary>
/// How many draws a decision gets: a fixed number, or more and more until more would hardly change it.
/// </summary>
internal sealed record DrawSchedule(int? Fixed, double Alpha)
{
    /// <summary>The chance of so clear a count, were the exact p-value just Alpha.</summary>
    private const double Doubt = 0.001;

    /// <summary>The draws that settle a clear rejection.</summary>
    public int Usual =>
        Fixed ?? Math.Clamp((int)Math.Min(Resampling.MostDraws, Math.Round(10 / Alpha)) - 1, 199, Resampling.MostDraws);

    /// <summary>Where the draws may stop, as multiples of the usual number.</summary>
    public double[] Stages { get; init; } = [1, 2, 4, 8, 16];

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
        int DrawsAt(int stage) => Fixed ?? (int)Math.Min(Resampling.MostDraws, (Stages[stage] * (Usual + 1.0)) - 1);
        T result = test(DrawsAt(0));
        for (int stage = 1; Fixed is null && stage < Stages.Length && !isSettled(result); stage++)
        {
            result = test(DrawsAt(stage));
        }

        return result;
    }
}
