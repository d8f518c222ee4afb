using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Breaks;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Dynamics.Forecasts;
using CointegrationPS.Estimation;
using CointegrationPS.Estimation.Restrictions;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Studies.RealData;
using CointegrationPS.TimeSeries;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>The coverage of intervals and forecasts, and the size of the tests that follow a verdict.</summary>
internal sealed class UseStudy(Runner runner, RealSeries real)
{
    private static readonly string[] Covers =
    [
        "covers",
        "median width x 1000",
        "FM-OLS covers",
        "median FM-OLS width x 1000",
        "b1 = 1 rejected",
    ];
    private static readonly int[] Steps = [1, 8];
    private static readonly Work One = Work.SingleThreaded;
    private readonly Transplants _transplants = new(real);

    public void Run()
    {
        foreach (string kind in Transplants.Kinds.Concat(Transplants.FurtherKinds))
        {
            Array.ForEach(Transplants.Lines, truth =>
                runner.Row($"slope {truth} {kind}", Covers, (random, _) =>
                    Slope(_transplants.Draw(kind, truth, random))
                )
            );
            runner.Row($"others {kind}", ["control", "turning point", "formula"], (random, _) =>
                Others(() => _transplants.Parts(kind, random))
            );
        }

        foreach (
            (int n, double drift, double root, double r) in ((int, double, double, double)[])
                [(200, 0, 0.3, 0.5), (200, 0, 0.9, 0.9), (73, 1.2, 0.8, 0.5), (500, 0, 0.7, 0.8)]
        )
        {
            string design = $"N {n}, drift {drift}, AR {root}, r {r}";
            runner.Row($"slope simulated {design}", Covers, (random, _) =>
                Slope(Line(Pair(random, n, drift, root, _ => r)))
            );
            runner.Row($"others simulated {design}", ["control", "turning point", "formula"], (random, _) =>
                Others(() =>
                    Pair(random, n, drift, root, _ => r) is (double[] x, double[] u)
                        ? (Standardised(x), x, Array.ConvertAll(Standardised(u), value => 0.15 * value))
                        : default
                )
            );
            Forecasts($"simulated {design}", random => Line(Pair(random, n + Steps[^1], drift, root, _ => r)));
        }

        Forecasts("simulated x adjusts", random => ErrorCorrecting(random, 200, 0, 0.1, 0.5));
        foreach (string kind in Transplants.Kinds)
        {
            Array.ForEach(Transplants.Lines, truth =>
                Forecasts($"{truth} {kind}", random => _transplants.Draw(kind, truth, random))
            );
            Array.ForEach(["none", .. Transplants.Lines], truth =>
                Systems($"{truth} {kind}", random => _transplants.Draw(kind, truth, random))
            );
        }

        Systems("walks whose variance falls, N 100", random =>
            new(Uneven(random, 100, 4, 1), Uneven(random, 100, 4, 1))
        );
        Systems("walks whose variance rises, N 200", random =>
            new(Uneven(random, 200, 1, 4), Uneven(random, 200, 1, 4))
        );
        Systems("the same, N 60, two controls", random =>
            new(Uneven(random, 60, 1, 3), Uneven(random, 60, 1, 3))
            {
                Controls = [new("a", Uneven(random, 60, 1, 3)), new("b", Walk(random, 60))],
            }
        );

        foreach ((double root, int horizon) in ((double, int)[])[(0.5, 1), (0.5, 4), (0.5, 8), (0.8, 8)])
        {
            runner.Row($"scenario N 60, AR {root}, over {horizon}", ["covered"], (random, seed) =>
                [Count(ScenarioIsCovered(random, seed, root, horizon, Draws))]
            );
        }
    }

    /// <summary>
    /// x moves by ten deviations of its steps, after 60 points. y = x + u, and u responds to each step.
    /// </summary>
    public static bool ScenarioIsCovered(RandomStream random, long seed, double root, int horizon, int draws)
    {
        const int Past = 60;
        double[] steps = [.. Noise(random, Past), .. Enumerable.Repeat(10.0 / horizon, horizon)];
        double[] x = Filtered(steps, 1);
        double[] u = Filtered(Transplants.Sum(Noise(random, steps.Length), steps, 0.5), root);
        Forecaster forecaster = ForecasterOf(Fit(Line((x[..Past], u[..Past]))), new(horizon, x[Past..]), seed);
        ForecastPoint last = forecaster.Run(draws, seed, Alpha, One).Rows()[^1];
        return x[^1] + u[^1] > last.Lower && x[^1] + u[^1] < last.Upper;
    }

    /// <summary>That of a plain call, unless an estimator is named.</summary>
    public static Forecaster ForecasterOf(ModelFit fit, Scenario scenario, long seed, EstimatorSettings? named = null)
    {
        RelationEvidence evidence = ChangeSearch.AddedTo(
            new RelationInquiry(new(null, Alpha), seed, One).Of(fit),
            fit,
            One
        );
        return new(fit, PlainFit.Or(named, fit, evidence, Alpha, One), scenario, null, One);
    }

    private static double[] Uneven(RandomStream random, int length, double first, double last) =>
        Filtered(
            [
                .. Filtered(Noise(random, length), 0.3)
                    .Select(
                        (step, t) =>
                            step
                            * (
                                t < length / 4 ? first
                                : t < 3 * length / 4 ? 1
                                : last
                            )
                    ),
            ],
            1
        );

    private static RegressionResult By(Estimator estimator, ModelFit fit) =>
        RegressionEstimation.Run(fit, new EstimatorSettings(estimator, Alpha));

    private static double Holds(double? lower, double truth, double? upper) =>
        Count(!(lower > truth) && !(upper < truth));

    private static double[] Slope(Sample sample)
    {
        static double[] Judged(TermEstimate slope) =>
            [Holds(slope.Lower, 1, slope.Upper), 1000 * (slope.Upper - slope.Lower)!.Value];
        RegressionResult slow = By(Estimator.LowFrequency, Fit(sample));
        return
        [
            .. Judged(slow.Terms[1]),
            .. Judged(By(Estimator.FullyModified, Fit(sample)).Terms[1]),
            Count(RestrictionTest.Run(slow, ["b1 = 1"]).Reject),
        ];
    }

    /// <summary>
    /// One of three controls with a coefficient of 1, a turning point at 0.5, and the rate 0.7 of an exponential.
    /// </summary>
    private static double[] Others(Func<(double[] X, double[] Other, double[] Error)> draw)
    {
        (double[] x, _, double[] u) = draw();
        Control[] controls = [];
        while (controls.Length < 3)
        {
            double[] values = draw().X;
            bool isNew = controls
                .Select(control => control.Values)
                .Append(x)
                .All(other => !other.SequenceEqual(values));
            controls = isNew ? [.. controls, new($"z{controls.Length}", values)] : controls;
        }

        Sample several = new(
            x,
            controls.Aggregate(Transplants.Sum(x, u), (y, control) => Transplants.Sum(y, control.Values))
        )
        {
            Controls = controls,
        };
        TermEstimate control = By(Estimator.LowFrequency, Fit(several)).Terms[2];
        RegressionResult bent = By(
            Estimator.LowFrequency,
            Fit(new(x, Transplants.Sum(Array.ConvertAll(x, value => 0.5 * value * (1 - value)), u)), 2)
        );
        RegressionModel formula = new(
            new ModelChoice(
                Formula: "a + b*exp(c*x)",
                Start: new()
                {
                    ["a"] = 0,
                    ["b"] = 1,
                    ["c"] = 0.5,
                }
            ).Create()
        );
        Sample grown = new(x, Transplants.Sum(Array.ConvertAll(x, value => Math.Exp(0.7 * value)), u));
        TermEstimate? rate = CointegrationException.IfDataAllow(() =>
            By(Estimator.LowFrequency, new ModelFit(grown, formula, One)).Terms[2]
        );
        return
        [
            Holds(control.Lower, 1, control.Upper),
            Holds(bent.TurningPointLower, 0.5, bent.TurningPointUpper),
            rate is null ? double.NaN : Holds(rate.Lower, 0.7, rate.Upper),
        ];
    }

    /// <summary>An autoregression of the steps of y alone, with their mean, and its order by AIC.</summary>
    private static double[] InSteps(double[] y)
    {
        double[] steps = Vectors.Differences(y);
        double[] centred = Vectors.Centred(steps);
        double[] coefficients = Autoregression.Fit(
            centred,
            Autoregression.ChooseOrder(centred, SeriesProcess.MostLags(y.Length), One),
            One
        );
        double[] all = [.. Autoregression.Filter(centred, coefficients), .. new double[Steps[^1]]];
        new Recursion(coefficients).Run(all);
        return Array.ConvertAll(Steps, ahead =>
            y[^1] + all[steps.Length..][..ahead].Sum() + (ahead * Vectors.Mean(steps))
        );
    }

    /// <summary>Errors are absolute, in standard deviations of the steps of y.</summary>
    private void Forecasts(string label, Func<RandomStream, Sample> draw)
    {
        Forecasts($"forecast {label}", draw, null);
        Forecasts($"least-squares forecast {label}", draw, new(Estimator.LeastSquares));
    }

    private void Forecasts(string label, Func<RandomStream, Sample> draw, EstimatorSettings? named) =>
        runner.Row(
            label,
            [.. Steps.SelectMany(ahead => (string[])[$"{ahead}: covers", "error", "walk", "steps"])],
            (random, seed) =>
            {
                Sample all = draw(random);
                int n = all.Length - Steps[^1] - random.NextIndex(all.Length / 4);
                Sample past = new(all.X[..n], all.Y[..n]);
                ForecastPoint[] rows = ForecasterOf(Fit(past), new(Steps[^1]), seed, named)
                    .Run(Draws, seed, 0.1, One)
                    .Rows();
                double[] rival = InSteps(past.Y);
                double Miss(double forecast, int ahead) =>
                    Math.Abs(all.Y[n + ahead - 1] - forecast) / Vectors.StandardDeviation(Vectors.Differences(past.Y));
                return
                [
                    .. Steps.SelectMany(
                        (ahead, i) =>
                            (double[])
                                [
                                    Holds(rows[ahead - 1].Lower, all.Y[n + ahead - 1], rows[ahead - 1].Upper),
                                    Miss(rows[ahead - 1].Y, ahead),
                                    Miss(past.Y[^1], ahead),
                                    Miss(rival[i], ahead),
                                ]
                    ),
                ];
            }
        );

    private void Systems(string label, Func<RandomStream, Sample> draw) =>
        runner.Row($"systems {label}", ["Johansen", "bounds"], (random, seed) =>
        {
            (ModelFit fit, DrawPlan plan) = (Fit(draw(random)), new DrawPlan(Draws, seed));
            return
            [
                Count(new JohansenTest().Run(fit, new(Alpha, plan.Draws, plan.Seed), One).Reject),
                Count(new BoundsTest().Run(fit, new(Alpha, plan.Draws, plan.Seed), One).Reject),
            ];
        });
}
