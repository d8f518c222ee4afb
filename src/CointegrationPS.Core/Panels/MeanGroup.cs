using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Panels;

/// <summary>The mean of the series' own coefficients, with errors from their spread (Pesaran and Smith 1995).</summary>
internal sealed record MeanGroup(TermEstimate[] Terms, TurningPoint? TurningPoint)
{
    /// <summary>A term that some series lack, such as a break before their start, is left out.</summary>
    public static MeanGroup Of(ModelFit[] fits, IEnumerable<string> wanted, double alpha)
    {
        string[] names = [.. wanted.Where(name => fits.All(fit => fit.ParameterNames.Contains(name)))];
        double[][] own = Array.ConvertAll(fits, fit =>
            Array.ConvertAll(names, name => fit.Fitted.Coefficients[Array.IndexOf(fit.ParameterNames, name)])
        );
        double[] mean = [.. names.Select((_, j) => own.Average(coefficients => coefficients[j]))];
        int freedom = fits.Length - 1;
        double[][] factor = Estimate.Scale(
            own.Select(coefficients => coefficients.Zip(mean, (value, centre) => value - centre).ToArray()),
            1.0 / fits.Length / freedom
        );
        CoefficientDistribution law = new([new(1, mean, factor, freedom)]);
        TermEstimate Term(string name, int j) =>
            new(name, mean[j], Math.Sqrt(law.Covariance([law.Only(j)])[0][0]), law.Margins(law.Only(j), alpha))
            {
                PValue = law.PValue([law.Only(j)], [0]),
            };
        return new MeanGroup(
            [.. names.Select(Term)],
            fits[0].Curve.Degree == 2
                ? Vertex(fits, mean, factor, CoefficientDistribution.Quantile(alpha, freedom))
                : null
        );
    }

    /// <summary>
    /// Pesaran's (2006) common correlated effects: each regression also gets the panel's means of y and of the
    /// regressors, which stand in for shocks that reach every series. Null if a series cannot carry them.
    /// </summary>
    public static MeanGroup? WithCommonEffects(Panel panel, ModelFit[] fits, double alpha, Work work)
    {
        Sample first = fits[0].Sample;
        double[][] means =
        [
            panel.Mean(member => member.Y),
            .. Enumerable
                .Range(1, fits[0].Curve.Degree ?? 1)
                .Select(power => panel.Mean(member => Array.ConvertAll(member.X, x => Math.Pow(x, power)))),
            .. Enumerable
                .Range(0, first.Controls.Length)
                .Where(j => !first.Controls[j].IsDeterministic)
                .Select(j => panel.Mean(member => member.Controls[j].Values)),
        ];
        ModelFit Widened(ModelFit fit)
        {
            Sample own = fit.Sample;
            IEnumerable<Control> common = means.Select(
                (mean, j) =>
                    new Control($"panel mean {j + 1}", Array.ConvertAll(own.Shared!.Places, place => mean[place]))
            );
            return ModelFit.ForTesting(
                new Sample(own.X, own.Y, own.Labels, own.Times) { Controls = [.. own.Controls, .. common] },
                fit.Model,
                work
            );
        }

        try
        {
            return Of(Array.ConvertAll(fits, Widened), fits[0].ParameterNames, alpha);
        }
        catch (CointegrationException)
        {
            return null;
        }
    }

    private static TurningPoint? Vertex(ModelFit[] fits, double[] mean, double[][] factor, double quantile)
    {
        FittedModel quadratic = new(new PolynomialCurve(new PolynomialBasis(2, 0, 1), mean[..3]), [], []);
        Sample everyX = new([.. fits.SelectMany(fit => fit.Sample.X)], [], fits[0].Sample.Labels);
        return TurningPointFinder.Find(new Estimate(quadratic, factor), everyX, quantile).SingleOrDefault();
    }
}
