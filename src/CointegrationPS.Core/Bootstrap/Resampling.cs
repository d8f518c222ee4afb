using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Bootstrap;

/// <summary>The one loop of every bootstrap: statistics of many series drawn from a null world.</summary>
internal static class Resampling
{
    public const int DefaultDraws = 999;
    public const int Shortest = 20;
    public const int ShortestStudied = 30;
    public const string DomainAdvice = "Transform x, as with -LogX, so that the model holds wherever x may wander.";

    /// <summary>Writes the statistics of one series.</summary>
    public delegate void Measure(FittedSeries series, Span<double> statistics);

    public static void Validate(int draws) => Require.Between("Draws", draws, 1, 1_000_000);

    /// <summary>
    /// The values by statistic and then by draw, NaN where a draw failed. With <paramref name="isSettled"/> the draws
    /// are made in order, and end once it says that the rest cannot matter.
    /// </summary>
    public static double[][] Run(
        INullWorld world,
        int statistics,
        Func<Measure> createMeasure,
        int draws,
        long seed,
        Work work,
        Func<double[], bool>? isSettled = null
    )
    {
        Validate(draws);
        double[][] values = [.. Enumerable.Range(0, statistics).Select(_ => new double[draws])];
        int made = draws;
        Action<int> CreateBody()
        {
            (ISeriesSampler sampler, Measure measure) = (world.CreateSampler(work), createMeasure());
            double[] latest = new double[statistics];
            return draw =>
            {
                if (draw >= made)
                {
                    return;
                }

                Array.Fill(latest, double.NaN);
                if (sampler.TryDraw(new RandomStream(seed, StreamPurpose.BootstrapDraw, draw)))
                {
                    measure(sampler.Series, latest);
                }

                for (int s = 0; s < statistics; s++)
                {
                    values[s][draw] = latest[s];
                }

                if (isSettled?.Invoke(latest) == true)
                {
                    made = draw + 1;
                }
            };
        }

        (isSettled is null ? work : work.Serial).For("Bootstrapping", draws, CreateBody);
        return made == draws ? values : Array.ConvertAll(values, drawn => drawn[..made]);
    }

    /// <summary>Tests the observed series by the least p-value of several statistics.</summary>
    public static LeastPValue Combined(
        INullWorld world,
        ModelFit fit,
        int statistics,
        Func<Measure> createMeasure,
        DrawPlan plan,
        Work work
    )
    {
        double[] observed = Observe(fit, statistics, createMeasure(), work);
        Func<double[], bool>? stop =
            plan.LargestAlpha < 1 ? LeastPValue.StopWhenSettled(observed, plan.LargestAlpha, plan.Draws) : null;
        LeastPValue test = new(observed, Run(world, statistics, createMeasure, plan.Draws, plan.Seed, work, stop));
        RequireMostlyDefined(test.Reference.Undefined, plan.Draws, fit.Model.Name, DomainAdvice);
        return test;
    }

    public static double[] Observe(ModelFit fit, int statistics, Measure measure, Work work)
    {
        double[] observed = new double[statistics];
        measure(FittedSeries.Observed(fit, work), observed);
        return observed.All(double.IsFinite)
            ? observed
            : throw new CointegrationException(
                ErrorId.UndefinedStatistic,
                $"The statistic is undefined for the residuals of {Quote(fit.Model.Name)}: "
                    + "they are nearly all zero, or follow an exact pattern."
            );
    }

    public static void RequireMostlyDefined(int undefined, int draws, string model, string advice)
    {
        if (undefined > draws / 2)
        {
            throw new CointegrationException(
                ErrorId.UndefinedStatistic,
                $"Over half of the {draws} draws left the domain of {Quote(model)} or could not be fitted. {advice}"
            );
        }
    }
}
