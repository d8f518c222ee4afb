using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Panels;

/// <summary>The mean of the series' own coefficients, with errors from their spread (Pesaran and Smith 1995).</summary>
internal sealed record MeanGroup(TermEstimate[] Terms, TurningPoint? TurningPoint)
{
    /// <summary>Those of any series, in the order of the one that has most.</summary>
    public static string[] NamesIn(ModelFit[] fits) =>
        [.. fits.OrderByDescending(fit => fit.ParameterCount).SelectMany(fit => fit.ParameterNames).Distinct()];

    /// <summary>Each term is averaged over the series that have it, and left out if only one does.</summary>
    public static MeanGroup Of(ModelFit[] fits, IEnumerable<string> wanted, double alpha)
    {
        TermEstimate? Term(string name)
        {
            double[][] own =
            [
                .. fits.Select(fit =>
                        fit.Fitted.Coefficients.Where((_, j) => fit.ParameterNames[j] == name).Take(1).ToArray()
                    )
                    .Where(values => values.Length > 0),
            ];
            if (own.Length < 2)
            {
                return null;
            }

            CoefficientDistribution mean = MeanOf(own);
            return new(
                name,
                mean.Mean()[0],
                Math.Sqrt(
                    mean.Covariance([
                        [1],
                    ])[0][0]
                ),
                mean.Margins([1], alpha)
            )
            {
                PValue = mean.PValue(
                    [
                        [1],
                    ],
                    [0]
                ),
            };
        }

        return new MeanGroup(
            [.. wanted.Select(Term).OfType<TermEstimate>()],
            fits[0].Curve.Degree == 2 ? Vertex(fits, alpha) : null
        );
    }

    /// <summary>Powers of x in which the coefficients of all series keep their digits, whatever its units.</summary>
    public static PolynomialBasis CommonBasis(ModelFit[] fits) =>
        PolynomialBasis.For(fits[0].Curve.Degree ?? 1, [.. fits.SelectMany(fit => fit.Sample.X)]);

    public static CoefficientDistribution MeanOf(double[][] own)
    {
        double[] mean = [.. own[0].Select((_, j) => own.Average(coefficients => coefficients[j]))];
        int freedom = own.Length - 1;
        double[][] factor = Estimate.Scale(
            own.Select(coefficients => coefficients.Zip(mean, (value, centre) => value - centre).ToArray()),
            1.0 / own.Length / freedom
        );
        return new([new(1, mean, factor, freedom)]);
    }

    private static TurningPoint? Vertex(ModelFit[] fits, double alpha)
    {
        PolynomialBasis common = CommonBasis(fits);
        double[] InCommonBasis(ModelFit fit)
        {
            PolynomialCurve curve = (PolynomialCurve)fit.Curve;
            PolynomialBasis own = new(
                common.Degree,
                common.Standardise(curve.Basis.Centre),
                curve.Basis.Scale / common.Scale
            );
            return own.ToUserUnits(curve.Standardised);
        }

        CoefficientDistribution mean = MeanOf(Array.ConvertAll(fits, InCommonBasis));
        Estimate quadratic = new(new(new PolynomialCurve(common, mean.Mean()), [], []), mean.CovarianceFactor());
        Sample everyX = new([.. fits.SelectMany(fit => fit.Sample.X)], [], fits[0].Sample.Labels);
        return TurningPointFinder
            .Find(quadratic, everyX, CoefficientDistribution.Quantile(alpha, fits.Length - 1))
            .SingleOrDefault();
    }
}
