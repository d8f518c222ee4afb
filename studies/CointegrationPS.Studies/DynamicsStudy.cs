using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Studies.RealData;
using CointegrationPS.TimeSeries;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>The intervals of the half-life, and of the slope in first differences.</summary>
internal static class DynamicsStudy
{
    private static readonly (string Name, double[] Coefficients, double NoiseShare)[] Errors =
    [
        ("AR 0.5", [0.5], 0),
        ("AR 0.7", [0.7], 0),
        ("AR 0.9", [0.9], 0),
        ("AR 1.3 -0.4", [1.3, -0.4], 0),
        ("AR 0.5 0.35", [0.5, 0.35], 0),
        ("AR 0.9 plus noise", [0.9], 0.2),
        ("AR 0.97 plus noise", [0.97], 0.2),
    ];

    private static readonly string[] CausalityColumns = ["1 lag", "4 lags", "Wald, 1 lag"];

    public static void Run(Runner runner, RealSeries real)
    {
        foreach ((string name, double[] coefficients, double noiseShare) in Errors)
        {
            foreach (int length in (int[])[60, 150, 300, 2000])
            {
                runner.Row(
                    $"half-life {name}, N {length}",
                    ["covers", "too short", "bounded", "median per cent of the truth", "median per cent off"],
                    (random, _) => HalfLife(random, length, coefficients, noiseShare)
                );
            }
        }

        foreach (int length in (int[])[40, 150, 1000])
        {
            runner.Row($"short run, N {length}", ["covers"], (random, _) => [Count(CoversShortRun(random, length))]);
        }

        foreach (int length in (int[])[50, 200])
        {
            runner.Row($"causality size: simulated, N {length}", CausalityColumns, (random, _) =>
                Causality(ErrorCorrecting(random, length, 0.2, 0, 0.5))
            );
            runner.Row($"causality power: y follows x's last step, N {length}", CausalityColumns, (random, _) =>
                Causality(RelationStudy.Following(random, yFollows: true).Slice(..Math.Min(length, 150)))
            );
        }

        Transplants transplants = new(real);
        foreach (string kind in Transplants.SixKinds)
        {
            runner.Row($"causality size: unrelated {kind}", CausalityColumns, (random, _) =>
                Causality(transplants.Draw(kind, "none", random))
            );
        }
    }

    /// <summary>
    /// From x to y. With one lag, the t ratio of its coefficient is Wald's test with White's variance.
    /// </summary>
    public static double[] Causality(Sample sample)
    {
        ModelFit fit = Fit(sample);
        ErrorCorrectionRegression With(int lags) => new(fit, fit.Fitted, lags, Work.SingleThreaded);
        double Rejects(int lags) =>
            Count(With(lags).Causality(Alpha).Single(test => test.Effect == sample.Labels.YName).Reject);
        ShortRunTerm ofX = With(1)
            .Coefficients()
            .Single(term => term.Equation == sample.Labels.YName && term.Series == sample.Labels.XName);
        return [Rejects(1), Rejects(4), Count(ofX.PValue <= Alpha)];
    }

    /// <summary>
    /// The noise is white, and has that share of the errors' variance. The correlation of their innovations with x's is
    /// 0.5.
    /// </summary>
    public static double[] HalfLife(RandomStream random, int length, double[] coefficients, double noiseShare)
    {
        const int BurnIn = 300;
        double[] slow = Noise(random, BurnIn + length);
        double[] x = Filtered(Transplants.Sum(Noise(random, length), slow[BurnIn..], 0.6), 1);
        new Recursion(coefficients).Run(slow);
        double[] errors = slow[BurnIn..];
        double[] impulse = [1, .. new double[3 * BurnIn]];
        new Recursion(coefficients).Run(impulse);
        double variance = Vectors.SumOfSquares(impulse);
        Vectors.AddScaled(errors, Math.Sqrt(variance * noiseShare / (1 - noiseShare)), Noise(random, length));

        double LeftAfter(int lag) => (1 - noiseShare) * Vectors.Dot(impulse.AsSpan(lag), impulse) / variance;
        double[] left = [1, .. Enumerable.Range(1, BurnIn).Select(LeftAfter)];
        int lag = Array.FindIndex(left, value => value <= 0.5);
        double truth = lag - ((0.5 - left[lag]) / (left[lag - 1] - left[lag]));
        HalfLives found = HalfLives.Of(Fit(Line((x, errors))), Alpha, Work.SingleThreaded);
        return
        [
            Count(found.Lower <= truth && !(found.Upper < truth)),
            Count(found.Upper < truth),
            Count(found.Upper is not null),
            100 * (found.Estimate ?? length) / truth,
            100 * Math.Abs(Math.Log((found.Estimate ?? length) / truth)),
        ];
    }

    /// <summary>Both series' changes are autocorrelated, and their volatility doubles halfway.</summary>
    private static bool CoversShortRun(RandomStream random, int length)
    {
        double[] Levels() =>
            Filtered(
                Filtered([.. Noise(random, length).Select((shock, t) => t < length / 2 ? shock : 2 * shock)], 0.4),
                1
            );
        return ShortRunSlope.Of(Fit(Line((Levels(), Levels()))), Alpha, Work.SingleThreaded)
            is { Lower: < 1, Upper: > 1 };
    }
}
