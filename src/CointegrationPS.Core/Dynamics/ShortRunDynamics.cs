using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Systems;
using MathNet.Numerics;

namespace CointegrationPS.Dynamics;

/// <summary>The lagged changes in an error-correction model: their coefficients, and Granger's tests.</summary>
internal sealed class ShortRunDynamics
{
    /// <summary>With a regression for each, more would take minutes, and nobody would read them.</summary>
    private const int MostLaggedChanges = 200;

    private readonly ErrorCorrectionModel _model;
    private readonly Sample _sample;
    private readonly double[][] _levels;
    private readonly double[][] _others;

    public ShortRunDynamics(ErrorCorrectionModel model, ModelFit fit, FittedModel relation)
    {
        (_model, _sample, _levels) = (model, fit.Sample, ErrorCorrectionModel.Levels(fit.Sample, relation));
        _others =
        [
            .. new DesignColumns(fit).FixedSteps.Select(column => column[model.Lags..]),
            Column(Source.Level(model.Deviation)),
        ];
    }

    /// <summary>y first, then x and the controls.</summary>
    private int[] Series => [_model.Series[^1], .. _model.Series[..^1]];

    private IEnumerable<int> Explained => Series.Except(_model.Stationary);

    private int Rows => _others[0].Length;

    /// <summary>Why none are given; null if they are.</summary>
    public static string? Obstacle(ErrorCorrectionModel model, Sample sample) =>
        model.ShortRun.Length > MostLaggedChanges
            ? $"ShortRun and Causality are empty, since the model has over {MostLaggedChanges} lagged changes. "
                + "Lower -Lag."
        : FilledIn.Objection(sample) is string objection ? $"ShortRun and Causality are empty. {objection}"
        : null;

    public ShortRunTerm[] Coefficients()
    {
        int freedom = Rows - _others.Length - _model.ShortRun.Length;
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
                    PValue = equation.Fit.PValue(freedom),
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
        double[][] lags = [.. LagsOf(cause).Select(Column)];
        Array.ForEach(lags, lag => restricted.Solve(lag));
        foreach (int effect in Explained.Where(series => series != cause))
        {
            double[] residuals = Column(new(effect, 0));
            restricted.Solve(residuals);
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

    private LeastSquares Without(Func<Source, bool> isLeftOut) =>
        LeastSquares.Of([.. _others, .. _model.ShortRun.Where(source => !isLeftOut(source)).Select(Column)], Rows);

    private string NameOf(int series) =>
        series == 0 ? _sample.Labels.XName
        : series < _model.Deviation ? _sample.Controls[series - 1].Name
        : _sample.Labels.YName;
}
