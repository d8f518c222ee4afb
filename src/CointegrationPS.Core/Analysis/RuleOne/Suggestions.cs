using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.Specification.Relation;
using CointegrationPS.Specification.Stability;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Analysis.RuleOne;

/// <summary>What to try when no candidate is supported.</summary>
internal sealed class Suggestions(ModelAnalysis[] candidates, AnalysisSettings settings, Work work)
{
    /// <summary>A suggestion needs less precision than a verdict.</summary>
    private int Draws => Math.Min(settings.Draws, (int)Math.Min(1e6, 10 / settings.Alpha) - 1);

    public IEnumerable<string> AfterFailure(ModelAnalysis? survivor)
    {
        string?[] steps =
        [
            MoreDraws(),
            Break(candidates[0].Tested),
            HigherDegree(),
            Trend((survivor ?? candidates[^1]).Tested),
        ];
        return steps.OfType<string>();
    }

    private string? MoreDraws() =>
        1.0 / (settings.Draws + 1) > settings.RelationAlpha
            ? Finding.Step(
                $"-Draws {Show(Math.Min(1e6, Math.Ceiling(10 / settings.RelationAlpha)))}",
                "with so few draws no relation can be shown"
            )
            : null;

    /// <summary>Only if the break is significant, and the model with it would be supported.</summary>
    private string? Break(ModelFit fit)
    {
        try
        {
            StabilityResult found = StabilityTest.Run(
                fit,
                null,
                new DrawPlan(Draws, settings.Seed, settings.Alpha),
                settings.Alpha,
                work
            );
            ModelFit? broken = found.Reject ? StabilityTest.WithBreak(fit, found.BreakRow, found.Kind, work) : null;
            bool explains =
                broken is not null
                && RelationTest.Run(broken, Draws, settings.Seed, settings.Alpha, work).Reject
                && new AdaptiveTest(new TestSettings { Draws = Draws })
                    .Decide(broken, null, settings.Seed, settings.Alpha, work)
                    .PValue > settings.Alpha;
            return explains
                ? Finding.Step(
                    new TermChoice
                    {
                        Breaks = broken!.Model.Terms.Breaks,
                        BreakIn = broken.Model.Terms.BreakIn,
                    }.AsParameters(),
                    $"{fit.Model.Name} holds with it, but tests are too kind to a date found in the same data"
                )
                : null;
        }
        catch (CointegrationException failure) when (Omissions.IsExpected(failure))
        {
            return null;
        }
    }

    /// <summary>If the most flexible polynomial is rejected, or none but a line was tried.</summary>
    private string? HigherDegree()
    {
        ModelAnalysis? last = candidates.LastOrDefault(candidate => candidate.Tested.Curve.Degree is not null);
        if (last?.Tested.Curve.Degree is not int degree)
        {
            return Finding.Step("-Model Linear, Quadratic", "no polynomial was tried");
        }

        bool rejected = last.Form is { Reject: true };
        int next = rejected ? last.Form!.BestRival.Degree ?? degree + 1 : degree + 1;
        return next > PolynomialModel.MaximumDegree || (!rejected && degree > 1)
            ? null
            : Finding.Step(
                $"-Degree {next}",
                rejected
                    ? $"{last.Form!.Rival} fits better than {last.Model}"
                    : "a curve that is left out makes residuals wander"
            );
    }

    private string? Trend(ModelFit fit)
    {
        static bool Drifts(double[] levels)
        {
            double[] steps = Vectors.Differences(levels);
            return Math.Abs(Vectors.Mean(steps)) > 2 * Vectors.StandardDeviation(steps) / Math.Sqrt(steps.Length);
        }

        return !settings.Terms.Trend && (Drifts(fit.Sample.X) || Drifts(fit.Sample.Y))
            ? Finding.Step("-Trend Linear", "the series drift, and time may move y apart from x")
            : null;
    }
}
