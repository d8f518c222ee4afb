using CointegrationPS.Analysis;
using CointegrationPS.Breaks;
using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Dynamics.Forecasts;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.RealData.Transplants;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies.RealData;

/// <summary>The spline and the kernel on real series with a planted curve, and the verdict with a spline.</summary>
internal sealed class ShapeStudy(Runner runner, RealSeries real)
{
    /// <summary>With the peak, if it is the only turn. The last two were kept out of the development.</summary>
    private static readonly Dictionary<string, (Func<double, double> Curve, double? Peak)> Shapes = new()
    {
        ["line"] = (z => z, null),
        ["quadratic"] = (z => z - (0.3 * z * z), 5.0 / 3),
        ["kink"] = (z => Math.Min(z, 0.3 * z), null),
        ["saturation"] = (z => 1.3 * Math.Tanh(z), null),
        ["bump"] = (z => z + (0.6 * Math.Exp(-2 * z * z)), null),
        ["hump"] = (z => 2 * Math.Exp(-Math.Pow(z - 0.3, 2) / (z < 0.3 ? 3 : 1.5)), 0.3),
        ["floor"] = (z => Math.Log(1 + Math.Exp(5 * (z + 0.4))) / 5, null),
    };

    private static readonly ModelChoice[] Polynomials = [new(ModelKind.Linear), new(ModelKind.Quadratic)];
    private static readonly ModelChoice Spline = new(ModelKind.Spline);
    private static readonly Work Serial = Work.SingleThreaded;
    private readonly Transplants _transplants = new(real);

    public void Run()
    {
        foreach ((string shape, string kind) in Shapes.Keys.SelectMany(_ => SixKinds, (shape, kind) => (shape, kind)))
        {
            foreach (string error in (string[])["y adjusts", "x adjusts", "mean kept"])
            {
                runner.Row(
                    $"bands {error}, {shape} {kind}",
                    [
                        "level",
                        "shape",
                        "slope",
                        "kernel",
                        "squared error",
                        "kernel's",
                        "width",
                        "bends",
                        "false turn",
                        "peak found",
                        "peak",
                        "ends",
                        "beyond",
                    ],
                    (random, _) => Bands(Draw(kind, shape, error, random), shape)
                );
            }

            runner.Row($"plain {shape} {kind}", ["has bands", "level", "shape", "slope"], (random, seed) =>
                Plain(Draw(kind, shape, "y adjusts", random), shape, seed)
            );
            runner.Row($"watch {shape} {kind}", ["alarm", "outside", "a shift of 10 is found"], (random, _) =>
                Watched(Draw(kind, shape, "y adjusts", random))
            );
            runner.Row($"forecast {shape} {kind}", ["step 1", "step 12"], (random, seed) =>
                Forecast(Draw(kind, shape, "y adjusts", random), seed)
            );
            Verdicts($"{shape} {kind}", random => Draw(kind, shape, "y adjusts", random));
        }

        Array.ForEach(SixKinds, kind => Verdicts($"none {kind}", random => _transplants.Draw(kind, "none", random)));
        foreach (int n in (int[])[73, 150, 500])
        {
            Verdicts($"none, both drift, N {n}", random => new(Walk(random, n, 0.5), Walk(random, n, 0.5)));
            Verdicts($"none, steep drifts, N {n}", random => new(Walk(random, n, 1.2), Walk(random, n, 1.2)));
            foreach (string world in RelationStudy.Worlds.Keys.Where(name => name.Contains("slowdown")))
            {
                Verdicts($"none, {world}, N {n}", random => RelationStudy.Worlds[world](random, n));
            }
        }
    }

    private static ModelFit Stiff(Sample sample) => new(sample, new(Spline.Create()), Serial);

    private static double[] Places(Sample sample) => Vectors.Quantiles(sample.X, 0.1, 0.3, 0.5, 0.7, 0.9);

    private static double Covers(double? lower, double truth, double? upper) => Count(lower <= truth && truth <= upper);

    /// <summary>The band of the shape is for the curve less its mean over the sample.</summary>
    private static double[] Coverage(RegressionResult fit, Func<double, double> truth)
    {
        double offset = fit.Fitted.Average() - fit.Sample.X.Average(truth);
        return
        [
            fit.Curve.Average(point => Covers(point.Lower, truth(point.X), point.Upper)),
            fit.Curve.Average(point => Covers(point.ShapeLower, truth(point.X) + offset, point.ShapeUpper)),
            fit.Curve.Average(point =>
                Covers(point.SlopeLower, (truth(point.X + 1e-6) - truth(point.X - 1e-6)) / 2e-6, point.SlopeUpper)
            ),
        ];
    }

    /// <summary>
    /// Errors and widths are in standard deviations of the error. Beyond is a quarter of the range of x.
    /// </summary>
    private static double[] Bands(Sample sample, string shape)
    {
        (Func<double, double> truth, double? peak) = Shapes[shape];
        RegressionResult fit = RegressionEstimation.Run(
            Stiff(sample),
            new(Estimator.LowFrequency, Alpha, At: Places(sample))
        );
        KernelPoint[] kernel = KernelBand.Widened(
            KernelRegression.Run(sample, new(), default, Places(sample), Alpha, Serial),
            Serial
        );
        double Squared(double x, double estimate) => Math.Pow((estimate - truth(x)) / ErrorSpread, 2);
        (double least, double most) = Vectors.Range(sample.X);
        CurveAtMeans curve = new(sample, fit.FittedModel, fit.Law, Alpha);
        double Outside(double share) =>
            new[] { -share, 1 + share }
                .Select(place => curve.At(double.Lerp(least, most, place)))
                .Average(point => Covers(point.Lower, truth(point.X), point.Upper));
        TurningPoint? found = fit.TurningPoints.FirstOrDefault(point => point.Kind == "Peak");
        return
        [
            .. Coverage(fit, truth),
            kernel.Average(point => Covers(point.Lower, truth(point.X), point.Upper)),
            fit.Curve.Average(point => Squared(point.X, point.Fit)),
            kernel.Average(point => Squared(point.X, point.Fit)),
            fit.Curve.Average(point => point.ShapeUpper - point.ShapeLower)!.Value / ErrorSpread,
            Count(fit.Bends is true),
            Count(fit.TurningPoints.Count > (peak is null ? 0 : 1)),
            peak is null ? double.NaN : Count(found is not null),
            peak is null || found is null ? double.NaN : Covers(found.Lower, peak.Value, found.Upper),
            Outside(0),
            Outside(0.25),
        ];
    }

    private static double[] Plain(Sample sample, string shape, long seed)
    {
        RegressionResult fit = PlainCall(RelationStudy.WithSeasons(Stiff(sample)), seed);
        return fit.IsDescription ? [0, double.NaN, double.NaN, double.NaN] : [1, .. Coverage(fit, Shapes[shape].Curve)];
    }

    private static RegressionResult PlainCall(ModelFit stiff, long seed)
    {
        RelationEvidence evidence = new RelationInquiry(new(null, Alpha), seed, Serial).Of(stiff);
        return PlainFit.Of(stiff, ChangeSearch.AddedTo(evidence, stiff, Serial), Alpha, Places(stiff.Sample), Serial);
    }

    /// <summary>The history is half of the series, and the shift comes halfway through the rest.</summary>
    private static double[] Watched(Sample steady)
    {
        (int n, int history) = (steady.Length, steady.Length / 2);
        Track Follow(Sample all) =>
            new(Stiff(all.Slice(..history)), all, new(history, n - history, Alpha), Track.UsualLimit, Serial);
        bool GoesOutside(Track track) =>
            Enumerable.Range(history, n - history).Any(row => track.OutsideFrom(row) is not null);
        Track quiet = Follow(steady);
        Track shifted = Follow(
            new(steady.X, [.. steady.Y.Select((y, t) => y + (4 * t > 3 * n ? 10 * ErrorSpread : 0))])
        );
        return
        [
            Count(quiet.AlarmRow is not null),
            Count(GoesOutside(quiet)),
            Count(shifted.AlarmRow is not null || GoesOutside(shifted)),
        ];
    }

    /// <summary>Given the later x.</summary>
    private static double[] Forecast(Sample all, long seed)
    {
        ModelFit stiff = Stiff(all.Slice(..^12));
        Forecaster forecaster = new(stiff, PlainCall(stiff, seed), Scenario.Of(null, all.X[^12..], []), null, Serial);
        ForecastPoint[] steps = [.. forecaster.Run(Draws, seed, Alpha, Serial).Rows()];
        return
        [
            Covers(steps[0].Lower, all.Y[^12], steps[0].Upper),
            Covers(steps[^1].Lower, all.Y[^1], steps[^1].Upper),
        ];
    }

    private void Verdicts(string label, Func<RandomStream, Sample> draw) =>
        runner.Row(
            $"verdict {label}",
            ["shown", "with Spline", "Supported", "with Spline", "Spline alone"],
            (random, seed) =>
            {
                Sample sample = draw(random);
                AnalysisResult without = Studies.Verdicts.Reach(sample, Studies.Verdicts.Settings(Polynomials, seed));
                AnalysisResult with = Studies.Verdicts.Reach(
                    sample,
                    Studies.Verdicts.Settings([.. Polynomials, Spline], seed)
                );
                return
                [
                    Count(without.RelationShown),
                    Count(with.RelationShown),
                    Count(without.SupportedModel is not null),
                    Count(with.SupportedModel is not null),
                    Count(RelationStudy.IsShown(Stiff(sample), seed)),
                ];
            }
        );

    private Sample Draw(string kind, string shape, string error, RandomStream random)
    {
        (double[] z, _, double[] u) = _transplants.Parts(kind, random, keepsMean: error == "mean kept");
        double[] curve = Array.ConvertAll(z, Shapes[shape].Curve.Invoke);
        return error == "x adjusts" ? new(Sum(z, u), curve) : new(z, Sum(curve, u));
    }
}
