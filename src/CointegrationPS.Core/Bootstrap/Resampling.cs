using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Bootstrap;

/// <summary>The one loop of every bootstrap: statistics of many series drawn from a null world.</summary>
internal static class Resampling
{
    public const int DefaultDraws = 999;
    public const int MostDraws = 1_000_000;
    public const int Shortest = 20;
    public const int ShortestStudied = 30;
    public const string DomainAdvice = "Transform x, as with -LogX, so that the model holds wherever x may go.";

    /// <summary>Writes the statistics of one series.</summary>
    public delegate void Measure(FittedSeries series, Span<double> statistics);

    public static void Validate(int draws) => Require.Between("Draws", draws, 1, MostDraws);

    /// <summary>
    /// What each draw gives. Every thread makes its own way to draw, which may therefore own scratch space. With
    /// <paramref name="isSettled"/> the draws are made in order, and end once it says that the rest cannot matter.
    /// </summary>
    public static T[] Draw<T>(
        DrawPlan plan,
        Func<Func<RandomStream, T>> createDraw,
        Work work,
        Func<T, bool>? isSettled = null
    )
    {
        Validate(plan.Draws);
        T[] drawn = new T[plan.Draws];
        int made = plan.Draws;
        Action<int> CreateBody()
        {
            Func<RandomStream, T> draw = createDraw();
            return number =>
            {
                if (number < made)
                {
                    drawn[number] = draw(new RandomStream(plan.Seed, plan.Purpose, plan.FirstNumber + number));
                    if (isSettled?.Invoke(drawn[number]) == true)
                    {
                        made = number + 1;
                    }
                }
            };
        }

        (isSettled is null ? work : work.Serial).For("Bootstrapping", plan.Draws, CreateBody);
        return drawn[..made];
    }

    /// <summary>The statistics of a world's series, by statistic and then by draw; NaN where a draw failed.</summary>
    public static double[][] Run(
        INullWorld world,
        int statistics,
        Func<Measure> createMeasure,
        int draws,
        long seed,
        Work work,
        Func<double[], bool>? isSettled = null
    ) => ByStatistic(Draw(new DrawPlan(draws, seed), DrawsOf(world, statistics, createMeasure, work), work, isSettled));

    /// <summary>How each thread draws a world's series and measures them.</summary>
    public static Func<Func<RandomStream, double[]>> DrawsOf(
        INullWorld world,
        int statistics,
        Func<Measure> createMeasure,
        Work work
    ) =>
        () =>
        {
            (ISeriesSampler sampler, Measure measure) = (world.CreateSampler(work), createMeasure());
            return random =>
            {
                double[] values = new double[statistics];
                Array.Fill(values, double.NaN);
                if (sampler.TryDraw(random))
                {
                    measure(sampler.Series, values);
                }

                return values;
            };
        };

    public static double[][] ByStatistic(double[][] byDraw) =>
        [.. byDraw[0].Select((_, statistic) => Array.ConvertAll(byDraw, values => values[statistic]))];

    public static double[] Observe(ModelFit fit, int statistics, Measure measure, Work work)
    {
        double[] observed = new double[statistics];
        measure(FittedSeries.Observed(fit, work), observed);
        return RequireDefined(observed, fit);
    }

    public static double[] RequireDefined(double[] observed, ModelFit fit) =>
        observed.All(double.IsFinite)
            ? observed
            : throw new CointegrationException(
                ErrorId.UndefinedStatistic,
                $"The statistic is undefined for the residuals of {Quote(fit.Model.Name)}: "
                    + "they are nearly all zero, or follow an exact pattern."
            );

    public static void RequireMostlyDefined(int undefined, int draws, string model, string advice = DomainAdvice)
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
