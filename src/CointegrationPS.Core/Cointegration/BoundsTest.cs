using CointegrationPS.Bootstrap;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Systems;

namespace CointegrationPS.Cointegration;

/// <summary>
/// Pesaran, Shin and Smith's (2001) test of the levels in the equation of y, in their case III, or IV with a trend. A
/// wild bootstrap takes the place of their two bounds.
/// </summary>
internal sealed class BoundsTest : ICointegrationTest
{
    private const string Name = nameof(CointegrationTest.Bounds);

    public string[] Uses => [nameof(CointegrationSettings.Lag)];

    public bool AllowsStationaryX => true;

    public CointegrationResult Run(ModelFit fit, CointegrationSettings settings, Work work)
    {
        LinearSystem system = new(fit, Name, settings.Lag, work);
        Source[] shortRun =
        [
            .. system.PastSteps,
            .. Enumerable.Range(1, system.Count - 1).Select(series => new Source(series, 0)),
        ];
        double[] observed = Statistics(system, system.Levels, shortRun, work);
        if (!observed.All(double.IsFinite))
        {
            throw LinearSystem.Collinear(Name);
        }

        DifferenceEquation[] world =
        [
            .. Enumerable.Range(1, system.Count - 1).Select(series => Marginal(system, series, work)),
            system.Equation(0, shortRun),
        ];
        double[][] drawn = system.Draw(
            world,
            levels => Statistics(system, levels, shortRun, work.Serial),
            settings.Plan,
            work
        );
        (Scores f, Scores tRatio) = (new Scores(observed[0], drawn[0]), new Scores(observed[1], drawn[1]));
        Source[] withLevels = [.. shortRun, .. system.Levels.Select((_, series) => Source.Level(series))];
        double[] ofLevels = system.Equation(0, withLevels).Coefficients[shortRun.Length..];
        CointegrationResult result = CointegrationResult.Drawn(Name, fit, f, settings) with
        {
            Lag = system.Lags,
            TRatio = -tRatio.Observed,
            TRatioPValue = tRatio.PValue,
            LongRun = ofLevels
                .Select((coefficient, i) => -coefficient / ofLevels[0] * system.Scales[0] / system.Scales[i])
                .Skip(1)
                .AsValues(),
        };

        bool isDegenerate = result.Reject && tRatio.PValue > settings.Alpha;
        return isDegenerate
            ? result with
            {
                Objection = $"F rejects, but the t ratio does not. {RelationWords.WithoutY(fit.Sample)}",
            }
            : result;
    }

    private static DifferenceEquation Marginal(LinearSystem system, int series, Work work)
    {
        bool returns = new Diagnosis(system.Levels[series], system.Positions, work).IsStationary(
            StationarityCheck.ForRegressors
        );
        return system.Equation(series, returns ? [.. system.PastSteps, Source.Level(series)] : system.PastSteps);
    }

    /// <summary>F for all levels, and minus the t ratio of that of y.</summary>
    private static double[] Statistics(LinearSystem system, double[][] levels, Source[] shortRun, Work work)
    {
        int first = system.Lags + 1;
        IEnumerable<Source> yLast = Enumerable.Range(0, levels.Length).Reverse().Select(Source.Level);
        double[][] all = Source.Design(system.FixedSteps, [.. shortRun, .. yLast], levels, first);
        NestedRegression regression = NestedRegression.Of([.. all], new Source(0, 0).Column(levels, first), work);
        double without = regression.ResidualSumOfSquares(all.Length - levels.Length);
        double with = regression.ResidualSumOfSquares(all.Length);
        int rows = all[0].Length;
        return
        [
            (without - with) / levels.Length / (with / (rows - all.Length)),
            -regression.LastTRatio(all.Length, rows),
        ];
    }
}
