using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Systems;
using MathNet.Numerics;

namespace CointegrationPS.Dynamics;

/// <summary>
/// The coefficients of an error-correction model, with errors that allow for changing variance: the speeds of
/// adjustment, and the lagged changes with Granger's tests.
/// </summary>
internal sealed class ErrorCorrectionRegression
{
    /// <summary>With a regression for each, more would take minutes, and nobody would read them.</summary>
    private const int MostLaggedChanges = 200;

    private readonly ErrorCorrectionModel _model;
    private readonly Sample _sample;
    private readonly FittedModel _relation;
    private readonly double[][] _levels;
    private readonly double[][] _fixedSteps;

    /// <summary>The deviations are from the given relation, without any large outlier.</summary>
    public ErrorCorrectionRegression(ModelFit fit, FittedModel relation, int? lag, Work work)
    {
        fit = AdditiveOutlier.LeftOutOf(fit, work);
        (_model, _sample, _relation) = (new(fit, lag, forForecast: false, work), fit.Sample, relation);
        (_levels, _fixedSteps) = (ErrorCorrectionModel.Levels(_sample, relation), new DesignColumns(fit).FixedSteps);
    }

    public int Lags => _model.Lags;

    /// <summary>y first, then x and the controls.</summary>
    private int[] Series => [_model.Series[^1], .. _model.Series[..^1]];

    /// <summary>A control that is plainly stationary has no level to adjust.</summary>
    private IEnumerable<int> Explained => Series.Except(_model.Stationary);

    private Source Deviation => Source.Level(_model.Deviation);

    private int Rows => _sample.Length - Lags - 1;

    private int Freedom => Rows - _fixedSteps.Length - _model.ShortRun.Length - 1;

    /// <summary>Why the lagged changes are not given; null if they are.</summary>
    public string? Obstacle(Sample observed) =>
        _model.ShortRun.Length > MostLaggedChanges
            ? $"ShortRun and Causality are empty, since the model has over {MostLaggedChanges} lagged changes. "
                + "Lower -Lag."
        : FilledIn.Objection(observed) is string objection ? $"ShortRun and Causality are empty. {objection}"
        : null;

    public Adjustment[] Speeds(double alpha)
    {
        double[] deviation = Column(Deviation);
        double[] above = Array.ConvertAll(deviation, value => Math.Max(0, value));
        LeastSquares Given(params double[][] further) => Without(source => source == Deviation, further);

        (LeastSquares plain, LeastSquares withDeviation, LeastSquares withAbove) = (
            Given(),
            Given(deviation),
            Given(above)
        );
        double quantile = CoefficientDistribution.Quantile(alpha, Freedom);
        Adjustment Of(int series)
        {
            double[] steps = Column(new(series, 0));
            RobustRegression speed = new(plain, deviation, steps);
            RobustRegression asymmetry = new(withDeviation, above, steps);
            double below = new RobustRegression(withAbove, deviation, steps).Coefficient;
            return new Adjustment
            {
                Series = NameOf(series),
                Speed = speed.Coefficient,
                StandardError = speed.StandardError,
                Lower = speed.Coefficient - (quantile * speed.StandardError),
                Upper = speed.Coefficient + (quantile * speed.StandardError),
                PValue = speed.PValue(Freedom),
                SpeedAbove = below + asymmetry.Coefficient,
                SpeedBelow = below,
                AsymmetryPValue = asymmetry.PValue(Freedom - 1),
                Adjusts = speed.PValue(Freedom) <= alpha && speed.Coefficient * Direction(series) > 0,
            };
        }

        return [.. Explained.Select(Of)];
    }

    public ShortRunTerm[] Coefficients()
    {
        IEnumerable<ShortRunTerm> OfLag(Source source)
        {
            LeastSquares rest = Without(other => other == source);
            return Explained
                .Select(series =>
                    (Series: series, Fit: new RobustRegression(rest, Column(source), Column(new(series, 0))))
                )
                .Select(equation => new ShortRunTerm
                {
                    Equation = NameOf(equation.Series),
                    Series = NameOf(source.Series),
                    Lag = source.Lag,
                    Estimate = equation.Fit.Coefficient,
                    StandardError = equation.Fit.StandardError,
                    PValue = equation.Fit.PValue(Freedom),
                });
        }

        ShortRunTerm[][] byLag = [.. Series.SelectMany(LagsOf).Select(source => OfLag(source).ToArray())];
        return [.. Explained.SelectMany((_, equation) => byLag.Select(terms => terms[equation]))];
    }

    /// <summary>None without lags.</summary>
    public CausalityTest[] Causality(double alpha) =>
        [.. Series.Where(_ => _model.Lags > 0).SelectMany(cause => CausedBy(cause, alpha))];

    /// <summary>
    /// Wooldridge's (1991) robust score test. Its variance comes from the residuals without the lags, so that a few
    /// wild dates cannot make it reject, as they do Wald's test with White's variance.
    /// </summary>
    private IEnumerable<CausalityTest> CausedBy(int cause, double alpha)
    {
        LeastSquares restricted = Without(source => source.Series == cause);
        double[][] lags = [.. LagsOf(cause).Select(Column).Select(restricted.Residuals)];
        foreach (int effect in Explained.Where(series => series != cause))
        {
            double[] residuals = restricted.Residuals(Column(new(effect, 0)));
            LeastSquares scores = new(Rows, lags.Length);
            foreach ((int j, double[] lag) in lags.Index())
            {
                Vectors.Multiply(scores.Column(j), lag, residuals);
            }

            scores.Factor();
            scores.Solve([.. Enumerable.Repeat(1.0, Rows)]);

            // Residuals are smaller than errors by the share of the rows that the regression has used up.
            double statistic = scores.ExplainedSumOfSquares * (Rows - restricted.Coefficients.Length) / Rows;
            double p = SpecialFunctions.GammaUpperRegularized(lags.Length / 2.0, statistic / 2);
            yield return new()
            {
                Cause = NameOf(cause),
                Effect = NameOf(effect),
                Statistic = statistic,
                DegreesOfFreedom = lags.Length,
                PValue = p,
                Reject = p <= alpha,
            };
        }
    }

    private IEnumerable<Source> LagsOf(int series) => _model.ShortRun.Where(source => source.Series == series);

    private double[] Column(Source source) => source.Column(_levels, _model.Lags + 1);

    private LeastSquares Without(Func<Source, bool> isLeftOut, params double[][] further)
    {
        IEnumerable<Source> kept = _model.ShortRun.Append(Deviation).Where(source => !isLeftOut(source));
        return LeastSquares.Of([.. Source.Design(_fixedSteps, kept, _levels, Lags + 1), .. further], Rows);
    }

    /// <summary>A step closes a gap if it has this sign: y must fall, and the relation must rise.</summary>
    private double Direction(int series) =>
        series == 0 ? Vectors.Dot(Vectors.Centred(_sample.X), Array.ConvertAll(_sample.X, _relation.Curve.ValueAt))
        : series < _model.Deviation ? _relation.TermCoefficients[series - 1]
        : -1;

    private string NameOf(int series) =>
        series == 0 ? _sample.Labels.XName
        : series < _model.Deviation ? _sample.Controls[series - 1].Name
        : _sample.Labels.YName;
}
