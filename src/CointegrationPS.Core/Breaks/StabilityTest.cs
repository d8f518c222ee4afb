using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Stability;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Breaks;

/// <summary>Looks back for one break at an unknown date, in level or slope. docs/monitoring.md states it.</summary>
internal static class StabilityTest
{
    private const int SparePoints = 15;

    /// <summary>With a kind, only breaks of that kind are sought.</summary>
    public static StabilityResult Run(ModelFit fit, BreakKind? only, DrawPlan plan, double alpha, Work work)
    {
        Require.Level(alpha);
        Sample sample = fit.Sample;
        sample.RequireUsable(
            Math.Max(Resampling.ShortestStudied, fit.ParameterCount + SparePoints),
            "the test for a break in this model"
        );
        BreakScan scan = new(fit);
        double[][] paths = scan.Paths(FittedSeries.Observed(fit, work));

        // A slope must pay for itself by BIC.
        BreakKind kind = only
            ?? (
                paths[(int)BreakKind.Slope].Max() - paths[(int)BreakKind.Level].Max() > Math.Log(sample.Length)
                    ? BreakKind.Slope
                    : BreakKind.Level
            );
        double[] path = paths[(int)kind];
        double peak = path.Max();
        int row = Array.IndexOf(path, peak);

        Sieve world = StableWorld(
            fit,
            IsPlain(peak, sample.Length) ? WithBreak(fit, row, kind, work) : null,
            scan.NullRoot,
            plan.Seed,
            work
        );
        LeastPValue test = Resampling.Combined(
            world,
            fit,
            only is null ? paths.Length : 1,
            () => MeasureOf(new BreakScan(fit), only),
            plan,
            work
        );

        // The dates that a likelihood ratio test would not reject, with the limit that Hansen (2000) found for it.
        double allowance = -2 * Math.Log(1 - Math.Sqrt(1 - alpha));
        return new StabilityResult(fit)
        {
            Test = "Stability",
            Method = nameof(TestMethod.Bootstrap),
            Statistic = test.Score,
            PValue = test.PValue,
            Alpha = alpha,
            CriticalValue = test.Reference.CriticalValues(alpha).High,
            Kind = kind,
            BreakRow = row,
            EarliestRow = Array.FindIndex(path, value => value >= peak - allowance),
            LatestRow = Array.FindLastIndex(path, value => value >= peak - allowance),

            Before = FitRegime(fit, ..row, alpha, work),
            After = FitRegime(fit, row.., alpha, work),
            Draws = test.Reference.Values.Length,
            Seed = plan.Seed,
            OwnNotes =
            [
                .. fit.Curve.Notes,
                .. DrawNotes.OnDraws(test.Reference, alpha),
                .. TestNotes.OnWanderingErrors(world, test.PValue > alpha),
            ],
        };
    }

    /// <summary>The fit with one more break; null if the model cannot take it.</summary>
    public static ModelFit? WithBreak(ModelFit fit, int row, BreakKind kind, Work work)
    {
        TermChoice terms = fit.Model.Terms;
        terms = terms with
        {
            Breaks = [.. terms.Breaks, fit.Sample.InstantAt(row)],
            BreakIn = terms.Breaks.Length > 0 && terms.BreakIn > kind ? terms.BreakIn : kind,
        };
        return IfPossible(() => ModelFit.ForTesting(fit.Sample, fit.Model with { Terms = terms }, work));
    }

    /// <summary>
    /// Far beyond chance: taking a chance break out of the errors would calm the draws, and inflate the size.
    /// </summary>
    private static bool IsPlain(double ratio, int length) => ratio > (2 * Math.Log(length)) + 16;

    private static Resampling.Measure MeasureOf(BreakScan scan, BreakKind? only)
    {
        double[] both = new double[2];
        return only is not BreakKind kind
            ? scan.Measure
            : (series, statistics) =>
            {
                scan.Measure(series, both);
                statistics[0] = both[(int)kind];
            };
    }

    /// <summary>
    /// A plain break is kept out of the errors, or its jump would be in every draw. It may have been wandering errors,
    /// so the draws are as persistent as the data look without it.
    /// </summary>
    private static Sieve StableWorld(ModelFit fit, ModelFit? broken, double nullRoot, long seed, Work work)
    {
        Sieve sieve = Sieve.Fit(fit, RegressorProcess.Fit(fit.Sample, work), (broken ?? fit).Residuals, seed, work);
        return broken is null ? sieve : sieve.AtLeastAsPersistentAs(nullRoot);
    }

    private static RegressionResult? FitRegime(ModelFit fit, Range rows, double alpha, Work work)
    {
        Sample part = fit.Sample.Slice(rows);
        (TimePoint first, TimePoint last) = (part.TimeAt(0), part.TimeAt(part.Length - 1));
        bool IsInside(TimePoint time) => !Period.IsAfter(first, time) && !Period.IsBefore(last, time);
        TermChoice terms = fit.Model.Terms with
        {
            Breaks = Array.FindAll(fit.Model.Terms.Breaks, IsInside),
            Impulses = Array.FindAll(fit.Model.Terms.Impulses, IsInside),
        };
        RegressionResult? By(Estimator estimator) =>
            IfPossible(() =>
                RegressionEstimation.Run(
                    new ModelFit(part, fit.Model with { Terms = terms }, work),
                    new EstimatorSettings(estimator, alpha)
                )
            );
        return (fit.Curve.Degree is null ? null : By(Estimator.FullyModified)) ?? By(Estimator.LeastSquares);
    }

    private static T? IfPossible<T>(Func<T> fit)
        where T : class
    {
        try
        {
            return fit();
        }
        catch (CointegrationException failure)
            when (failure.Id
                    is ErrorId.TooFewPoints
                        or ErrorId.SingularFit
                        or ErrorId.ExactFit
                        or ErrorId.ConstantSeries
                        or ErrorId.DeterministicSeries
                        or ErrorId.InvalidTime
                        or ErrorId.NotConverged
                        or ErrorId.OutsideModelDomain
            )
        {
            return null;
        }
    }
}
