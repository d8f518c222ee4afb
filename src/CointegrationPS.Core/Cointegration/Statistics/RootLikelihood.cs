using CointegrationPS.Estimation.Likelihood;
using CointegrationPS.Regression;

namespace CointegrationPS.Cointegration.Statistics;

/// <summary>
/// The restricted likelihood ratio of a root below 1 in the errors, given the step of x. For one thread.
/// </summary>
internal sealed class RootLikelihood(ModelFit fit)
{
    private const int Plain = 1;

    private readonly NullColumns _null = new(fit, withPastSteps: false);
    private readonly FilteredGram _gram = new(Plain, Plain + fit.ParameterCount + 1);
    private readonly RestrictedLikelihood _likelihood = new(
        [.. Enumerable.Range(0, Plain + fit.ParameterCount + 1)],
        Plain + fit.ParameterCount
    );

    public double Ratio(FittedSeries series)
    {
        void Fill(Func<int, Span<double>> column, int firstRow, int rows)
        {
            _null.FillShocks(column, firstRow, rows);
            _null.Fill(series, index => column(Plain + index), firstRow, rows);
            series.Residuals.AsSpan(firstRow, rows).CopyTo(column(fit.ParameterCount + Plain));
        }

        _null.Prepare(series);
        _gram.Load(series.Residuals.Length, Fill);
        _likelihood.Factor(_gram);

        // The best root below 1 counts even when a unit root is likelier, so that the values do not pile up at 0.
        int unitRoot = RestrictedLikelihood.Grid.Length - 1;
        return _likelihood.Best(0, unitRoot).Value - _likelihood.At(0, unitRoot);
    }
}
