using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Panels;

/// <summary>
/// The mean of the series' own coefficients (Pesaran and Smith 1995). Its error is what their spread shows, and what it
/// cannot show: the part of their own errors that they share.
/// </summary>
internal sealed record MeanGroup(TermEstimate[] Terms, TurningPoint? TurningPoint)
{
    /// <summary>
    /// The share of a series' variance that is taken to be a bias of all. That of a short series is a tenth to a half
    /// of its standard error, and this allows for a quarter.
    /// </summary>
    public const double PlainBias = 1.0 / 16;

    /// <summary>The panel's means take up much of the slow movement of x, and that leaves more bias.</summary>
    public const double BiasBesideMeans = 1.0 / 8;

    /// <summary>
    /// Those of any series, in the order of the one that has most. Splines have their heights at different x.
    /// </summary>
    public static string[] NamesIn(IEnumerable<ModelFit> fits) =>
        [
            .. fits.OrderByDescending(fit => fit.ParameterCount)
                .SelectMany(fit => fit.ParameterNames.Skip(fit.IsSpline ? fit.CurveParameterCount : 0))
                .Distinct(),
        ];

    /// <summary>Each term is averaged over the series that have it, and left out if only one does.</summary>
    public static MeanGroup Of(OwnEstimate[] series, IEnumerable<string> wanted, double bias, double alpha)
    {
        TermEstimate? Term(string name)
        {
            int PlaceIn(ModelFit fit) => Array.IndexOf(fit.ParameterNames, name);
            (double[], double[][]) Law(OwnEstimate own)
            {
                (FittedModel model, int place) = (
                    own.Estimate.Model,
                    PlaceIn(own.Fit) - own.Fit.CurveParameterCount + own.Estimate.Model.Curve.Coefficients.Length
                );
                double[] error = [own.Estimate.Law?.StandardError(model.CoefficientWeights()[place]) ?? 0];
                return ([model.Coefficients[place]], [error]);
            }
            OwnEstimate[] having = Array.FindAll(series, own => PlaceIn(own.Fit) >= 0);
            if (having.Length < 2)
            {
                return null;
            }

            CoefficientDistribution mean = MeanOf([.. having.Select(Law)], SharedVariance(having, PlaceIn, bias));
            return mean.Term(name, mean.Mean()[0], [1], alpha);
        }

        return new MeanGroup(
            [.. wanted.Select(Term).OfType<TermEstimate>()],
            series[0].Fit.Curve.Degree == 2 ? Vertex(series, bias, alpha) : null
        );
    }

    /// <summary>Powers of x in which the coefficients of all series keep their digits, whatever its units.</summary>
    public static PolynomialBasis CommonBasis(ModelFit[] fits) =>
        PolynomialBasis.For(fits[0].Curve.Degree ?? 1, [.. fits.SelectMany(fit => fit.Sample.X)]);

    /// <summary>One slope for all at the centre of the basis: the series' own, weighted by their precision.</summary>
    public static CoefficientDistribution Pooled(OwnEstimate[] series, PolynomialBasis common)
    {
        (double Slope, double Precision)[] slopes =
        [
            .. series
                .Select(own => own.In(common))
                .Select(law =>
                    (law.Centre[1] / common.Scale, 1 / law.Factor.Sum(f => Math.Pow(f[1] / common.Scale, 2)))
                ),
        ];
        double total = slopes.Sum(own => own.Precision);
        double mean = slopes.Sum(own => own.Precision * own.Slope) / total;

        // The jackknife's, since a series with much weight has drawn the mean to itself.
        double ofSpread = slopes.Sum(own => Math.Pow(own.Precision * (own.Slope - mean) / (total - own.Precision), 2));

        // A series may owe its weight to a variance that is too small by chance, and its bias is no smaller for that.
        double typical = slopes.Select(own => 1 / own.Precision).Median();
        double[] error = [Math.Sqrt(ofSpread + (BiasBesideMeans * typical))];
        return new([new(1, [mean], [error], slopes.Length - 1)]);
    }

    /// <summary>Each series gives its estimate and a factor of its covariance, of which so much is shared.</summary>
    public static CoefficientDistribution MeanOf((double[] Centre, double[][] Factor)[] series, double shared)
    {
        double[] mean = [.. series[0].Centre.Select((_, j) => series.Average(own => own.Centre[j]))];
        int freedom = series.Length - 1;
        double[][] ofSpread = Estimate.Scale(
            series.Select(own => own.Centre.Zip(mean, (value, centre) => value - centre).ToArray()),
            1.0 / series.Length / freedom
        );
        double[][] ofAll = Estimate.Scale(series.SelectMany(own => own.Factor), shared / series.Length);
        return new([new(1, mean, [.. ofSpread, .. ofAll], freedom)]);
    }

    /// <summary>
    /// The bias, and what common shocks add. A coefficient errs by the sum of its column times the errors, so two
    /// series' estimates are about as correlated as those products are.
    /// </summary>
    private static double SharedVariance(OwnEstimate[] series, Func<ModelFit, int> placeIn, double bias)
    {
        double[] sums = new double[series[0].Fit.Sample.Shared!.Count];
        foreach ((ModelFit fit, _) in series)
        {
            double[] column = new DesignColumns(fit).All[placeIn(fit)];
            double[] products = Sample.IsConstant(column) ? column : Vectors.Centred(column);
            Vectors.Multiply(products, products, fit.Residuals);
            double norm = Math.Max(Math.Sqrt(Vectors.SumOfSquares(products)), double.Epsilon);
            foreach ((int place, double product) in fit.Sample.Shared!.Places.Zip(products))
            {
                sums[place] += product / norm;
            }
        }

        double correlation = ((Vectors.SumOfSquares(sums) / series.Length) - 1) / (series.Length - 1);
        return double.Lerp(bias, 1, Math.Max(0, correlation));
    }

    private static TurningPoint? Vertex(OwnEstimate[] series, double bias, double alpha)
    {
        ModelFit[] fits = Array.ConvertAll(series, own => own.Fit);
        PolynomialBasis common = CommonBasis(fits);
        CoefficientDistribution mean = MeanOf(
            [.. series.Select(own => own.In(common))],
            SharedVariance(series, _ => 1, bias)
        );
        Estimate quadratic = new(new(new PolynomialCurve(common, mean.Mean()), [], []), mean);
        Sample everyX = new([.. fits.SelectMany(fit => fit.Sample.X)], [], fits[0].Sample.Labels);
        return TurningPointFinder
            .Find(quadratic, everyX, CoefficientDistribution.Quantile(alpha, fits.Length - 1))
            .SingleOrDefault();
    }
}
