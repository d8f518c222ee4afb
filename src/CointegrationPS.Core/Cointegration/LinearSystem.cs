using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Systems;

namespace CointegrationPS.Cointegration;

/// <summary>y, x and the controls as one linear system, each centred and in standard deviations of its steps.</summary>
internal sealed class LinearSystem
{
    /// <summary>In standard errors.</summary>
    private const double PlainDrift = 4;

    public LinearSystem(ModelFit fit, string test, int? lag, Work work)
    {
        Sample sample = fit.Sample;
        if (TableTest.Uncovered(fit) is string what)
        {
            throw new CointegrationException(
                ErrorId.ConflictingParameters,
                $"-Test {test} does not cover {what}. Use -Test Combined."
            );
        }

        sample.RequireRandomX();
        double[][] series = [sample.Y, .. sample.RandomRegressors];
        (Count, Positions) = (series.Length, sample.Positions);
        FixedSteps =
        [
            [.. Enumerable.Repeat(1.0, sample.Length - 1)],
            .. fit.Terms.Where(term => term.Kind == TermKind.Season).Select(term => term.Pattern[1..]),
        ];
        double[][] all =
        [
            .. series,
            .. fit.Terms.Where(term => term.Kind == TermKind.Trend).Select(term => term.Pattern),
        ];
        Scales = Array.ConvertAll(all, values =>
            Math.Sqrt(Vectors.SumOfSquares(Vectors.Differences(values)) / values.Length)
        );
        Levels =
        [
            .. all.Zip(Scales, (values, scale) => Array.ConvertAll(Vectors.Centred(values), value => value / scale)),
        ];

        int besideLags = FixedSteps.Length + (3 * Count) + 6;
        sample.RequireUsable(Math.Max(Resampling.Shortest, besideLags + Count + 1), $"-Test {test} of {Count} series");
        int most = Math.Min(100, (sample.Length - besideLags) / (Count + 1));
        Lags = lag ?? Math.Min(most, LagOrders.Of(fit, work).Joint);
        Require.Between("Lag", Lags, 0, most, ErrorId.InvalidLag, $" for {sample.Length} points of {Count} series");
    }

    /// <summary>The number of series, which leaves out a trend.</summary>
    public int Count { get; }

    /// <summary>The series, and then any trend.</summary>
    public double[][] Levels { get; }

    public long[] Positions { get; }

    public double[] Scales { get; }

    /// <summary>A constant, and any seasons.</summary>
    public double[][] FixedSteps { get; }

    public int Lags { get; }

    public Source[] PastSteps => [.. Source.PastSteps(Count, Lags)];

    public DifferenceEquation Equation(int series, Source[] sources, (Source, double)[]? given = null) =>
        DifferenceEquation.Fit(Levels, [series], sources, FixedSteps, Lags + 1, given)[0];

    /// <summary>Statistics of wild draws from a system, by statistic and then by draw.</summary>
    public double[][] Draw(DifferenceEquation[] world, Func<double[][], double[]> measure, DrawPlan plan, Work work)
    {
        // A drift lowers the critical values, so one that is only chance would make a test reject too often.
        DifferenceSystem system = new(
            Levels[..Count].Any(DriftsPlainly)
                ? world
                : Array.ConvertAll(world, equation => equation with { OfFixed = [] }),
            FixedSteps
        );
        Func<RandomStream, double[]> CreateDraw()
        {
            double[][] levels = Array.ConvertAll(Levels, values => values.ToArray());
            return random =>
            {
                system.Draw(levels, random);
                return Array.ConvertAll(measure(levels), value => double.IsFinite(value) ? value : double.NaN);
            };
        }

        return Resampling.ByStatistic(Resampling.Draw(plan, CreateDraw, work));
    }

    public static CointegrationException Collinear(string test) =>
        new(
            ErrorId.SingularFit,
            $"The series or their differences are collinear, so -Test {test} is undefined. Leave a series out."
        );

    private static bool DriftsPlainly(double[] levels)
    {
        double[] steps = Vectors.Differences(levels);
        double[] centred = Vectors.Centred(steps);
        return Math.Abs(Vectors.Mean(steps))
            > PlainDrift * LongRun.ErrorOfMean(centred, LongRun.AndrewsBandwidth(centred));
    }
}
