using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries.Systems;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>
/// Forecasts with bootstrap intervals. Each draw makes a series like the observed one, estimates everything again from
/// it, and runs that estimate on from the observed series, so the intervals include the error of the estimates.
/// </summary>
internal sealed class Forecaster
{
    /// <summary>All are kept for the quantiles, twice: 320 MB.</summary>
    private const int MostDrawnSteps = 20_000_000;

    /// <summary>The inner bands of the fan.</summary>
    private static readonly double[] FanAlphas = [0.5, 0.2];

    private readonly ModelFit _fit;
    private readonly ModelFit _estimated;
    private readonly CurveAtMeans _curve;
    private readonly RegressionResult _relation;
    private readonly Scenario _scenario;
    private readonly TimePoint[] _times;
    private readonly LinearTerm[] _terms;
    private readonly double[]?[] _paths;
    private readonly double[][] _fixedSteps;
    private readonly ErrorCorrectionModel _model;

    /// <summary>Without a relation, nothing pulls a deviation back.</summary>
    public Forecaster(ModelFit fit, RegressionResult relation, Scenario scenario, int? lag, Work work)
    {
        Sample sample = fit.Sample;
        _model = new ErrorCorrectionModel(fit, lag, forForecast: true, work)
        {
            Corrects = !relation.IsDescription || Returns(relation.Evidence!),
        };
        (_fit, _relation, _scenario, _paths) = (fit, relation, scenario, scenario.PathsFor(sample));
        (_estimated, _curve) = (
            fit.With(relation.FittedModel),
            new(sample, relation.FittedModel, relation.Law, relation.Alpha)
        );
        _times = Array.ConvertAll(sample.Calendar.After(sample.Times[^1], scenario.Horizon), sample.AsOwn);
        _terms = TermBuilder.Continued(fit, _times);
        _fixedSteps = FixedSteps();
    }

    /// <summary>A stationary y returns to its fit without a relation; a lucky pick of a screen need not.</summary>
    private static bool Returns(RelationEvidence evidence) =>
        evidence is { Returns: true, ChangedAt: null, Obstacle: not (Obstacle.Searched or Obstacle.RestsOnOnePoint) };

    private Estimator Estimator => Enum.Parse<Estimator>(_relation.Estimator);

    public Forecast Run(int draws, long seed, double alpha, Work work)
    {
        Resampling.Validate(draws);
        Require.Within((long)draws * _times.Length, MostDrawnSteps, "steps to draw", "Lower -Horizon or -Draws.");
        Require.That(
            (draws + 1) * alpha >= 2,
            "Draws",
            draws,
            $"at least {Show(Math.Ceiling(2 / alpha) - 1)} for Alpha = {Show(alpha)}"
        );
        (FittedModel relation, DifferenceEquation[] estimated) = Completed(_fit.Sample, _relation.FittedModel);
        ForecastRecursion future = new(_fit.Sample, estimated, _paths, _fixedSteps);
        (double X, double Y, double LongRun)[] centre = future.Run(relation, estimated, null);
        if (Array.FindIndex(centre, step => !double.IsFinite(step.Y)) is int outside and >= 0)
        {
            throw new CointegrationException(
                ErrorId.OutsideModelDomain,
                $"{Quote(_fit.Model.Name)} is not finite at x = {Show(centre[outside].X, 10)}, in step {outside + 1}."
            );
        }

        DifferenceSystem system = future.Past();
        double[]? Draw(RandomStream random) =>
            CointegrationException.Unless([ErrorId.SingularFit, ErrorId.NotConverged, ErrorId.OutsideModelDomain], () =>
                DrawPath(DrawSample(relation, system, random), future, random, work.Serial)
            );
        DrawPlan plan = new(draws, seed) { Purpose = StreamPurpose.Forecast };
        double[][] paths = [.. Resampling.Draw<double[]?>(plan, () => Draw, work).OfType<double[]>()];
        Resampling.RequireMostlyDefined(draws - paths.Length, draws, _fit.Model.Name, Resampling.DomainAdvice);
        double[][] sorted = Resampling.ByStatistic(paths);
        Array.ForEach(sorted, Array.Sort);

        // A scenario multiplies the bias of the estimates, which the draws have once more than the forecast, and that
        // once more than the truth. The bias is itself uncertain, so a band reaches out to it and gives nothing up.
        double[] corrections =
        [
            .. sorted.Zip(centre, (values, step) =>
                future.HasScenario ? 2 * (step.Y - SortedArrayStatistics.Median(values)) : 0
            ),
        ];

        Forecast.Band BandAt(double level)
        {
            double[] Limits(double share, Func<double, double, double> outer) =>
                [
                    .. sorted.Zip(corrections, (values, correction) =>
                        SortedArrayStatistics.QuantileCustom(values, share, QuantileDefinition.R6)
                        + outer(0, correction)
                    ),
                ];
            return new(level, Limits(level / 2, Math.Min), Limits(1 - (level / 2), Math.Max));
        }

        double[] x = Array.ConvertAll(centre, step => step.X);
        Forecast forecast = new(
            new ModelFit(_fit.Sample, _fit.Model, relation with { Terms = _fit.Terms }),
            _times,
            x,
            Array.ConvertAll(centre, step => step.Y),
            Array.ConvertAll(centre, step => step.LongRun),
            [.. FanAlphas.Where(level => level > alpha).Append(alpha).Select(BandAt)],
            _model.Lags,
            paths.Length,
            seed,
            _scenario.X is not null,
            new NoteCollection([
                .. _fit.Sample.Notes,
                .. new ForecastNotes(_fit, _scenario).All(_times, x, _relation.Evidence, _model.Corrects, work),
            ])
        )
        {
            Estimator = Estimator,
            InOriginalUnits = _scenario.InOriginalUnits,
            Paths = _scenario.InWords(_fit.Sample),
        };
        return forecast.Rows().All(row => double.IsFinite(row.X + row.Y + row.Upper + row.LongRun))
            ? forecast
            : throw new CointegrationException(
                ErrorId.ValueOutOfRange,
                "The forecast is too large to be given in the original units. Shorten -Horizon, or leave "
                    + "out -OriginalUnits."
            );
    }

    /// <summary>The relation has its terms over the future too.</summary>
    private (FittedModel Relation, DifferenceEquation[] Equations) Completed(Sample sample, FittedModel relation) =>
        (relation with { Terms = _terms }, _model.Estimate(ErrorCorrectionModel.Levels(sample, relation), _fixedSteps));

    /// <summary>
    /// The low-frequency law allows for errors more persistent than any drawn here, so coefficients come from it. Any
    /// other estimator is run again.
    /// </summary>
    private FittedModel Reestimated(Sample drawn, RandomStream random, Work work) =>
        Estimator == Estimator.LowFrequency
            ? _estimated.WithCoordinates(_relation.Law!.Draw(random))
            : RegressionEstimation.ModelOf(
                new(drawn, _fit.Model with { Curve = Start }, _fit.Terms, work),
                _relation.Settings ?? new(Estimator),
                work
            );

    /// <summary>A series like the one fitted, from a wild draw of its innovations.</summary>
    private Sample DrawSample(FittedModel relation, DifferenceSystem system, RandomStream random)
    {
        Sample sample = _fit.Sample;
        double[][] levels = ErrorCorrectionModel.Levels(sample, relation);
        system.Draw(levels, random);
        Regressors drawn = new(levels[0], levels[1.._model.Deviation]);
        double[] y = [.. levels[_model.Deviation].Select((deviation, t) => relation.ValueAt(drawn, t) + deviation)];
        return new Sample(drawn.X, y, sample.Labels, sample.Times)
        {
            Controls = [.. sample.Controls.Zip(drawn.Controls, (control, values) => control with { Values = values })],
            Calendar = sample.Calendar,
        };
    }

    /// <summary>Null if the draw has exploded.</summary>
    private double[]? DrawPath(Sample sample, ForecastRecursion future, RandomStream random, Work work)
    {
        if (!sample.Y.All(value => Math.Abs(value) <= Sample.LargestMagnitude))
        {
            return null;
        }

        (FittedModel relation, DifferenceEquation[] equations) = Completed(sample, Reestimated(sample, random, work));
        double unseenBend = _fit.IsSpline ? random.NextNormals().First : 0;
        double[] path = Array.ConvertAll(future.Run(relation, equations, random), step =>
            step.Y + (unseenBend * _curve.UnseenError(step.X))
        );
        return path.All(double.IsFinite) ? path : null;
    }

    private ICurveFamily Start => field ??= _fit.Curve.Store().Model.Create();

    /// <summary>
    /// A constant, and the steps of the seasons, breaks, impulses and dummies, over the past and the future.
    /// </summary>
    private double[][] FixedSteps()
    {
        Sample sample = _fit.Sample;
        double[]? Values(LinearTerm term) =>
            term.Kind switch
            {
                TermKind.Control => sample.Controls[term.Control].IsDeterministic
                    ? [.. sample.Controls[term.Control].Values, .. _paths[1 + term.Control]!]
                    : null,
                TermKind.SlopeBreak => null,
                _ => term.Pattern,
            };
        return
        [
            [.. Enumerable.Repeat(1.0, sample.Length + _times.Length - 1)],
            .. _terms.Select(Values).OfType<double[]>().Select(values => Vectors.Differences(values)),
        ];
    }
}
