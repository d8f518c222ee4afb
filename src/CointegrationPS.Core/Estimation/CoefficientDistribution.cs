using CointegrationPS.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace CointegrationPS.Estimation;

/// <summary>
/// What the data say about a model's coefficients, those of the curve in its own coordinates: a weighted mixture of
/// multivariate t distributions. Most estimators have a single one.
/// </summary>
internal sealed record CoefficientDistribution(CoefficientDistribution.Part[] Parts)
{
    public double[] Mean() => [.. Parts[0].Centre.Select((_, j) => Parts.Sum(part => part.Weight * part.Centre[j]))];

    /// <summary>The columns of F, where F F' is the covariance within the parts plus that between them.</summary>
    public double[][] CovarianceFactor()
    {
        double[] mean = Mean();
        IEnumerable<double[]> Columns(Part part) =>
            Parts.Length == 1 ? part.Factor : [.. part.Factor, [.. part.Centre.Zip(mean, (own, all) => own - all)]];
        return [.. Parts.SelectMany(part => Estimate.Scale(Columns(part), part.Weight))];
    }

    public double[][] Covariance(double[][] combinations)
    {
        double[][] factor = CovarianceFactor();
        double[][] moves = Array.ConvertAll(combinations, row =>
            Array.ConvertAll(factor, column => Vectors.Dot(row, column))
        );
        return Array.ConvertAll(moves, first => Array.ConvertAll(moves, second => Vectors.Dot(first, second)));
    }

    public CoefficientDistribution Moved(double[] by) =>
        new(
            Array.ConvertAll(Parts, part => part with { Centre = [.. part.Centre.Zip(by, (own, move) => own + move)] })
        );

    public double[] Draw(RandomStream random)
    {
        double left = random.NextUniform();
        Part part = Array.Find(Parts, candidate => (left -= candidate.Weight) <= 0) ?? Parts[^1];
        double Standard() => random.NextNormals().First;
        double scale = Math.Sqrt(part.Freedom / Enumerable.Range(0, part.Freedom).Sum(_ => Math.Pow(Standard(), 2)));
        double[] drawn = [.. part.Centre];
        Array.ForEach(part.Factor, column => Vectors.AddScaled(drawn, scale * Standard(), column));
        return drawn;
    }

    /// <summary>Of a combination, within the parts and between them. No square is formed, so none overflows.</summary>
    public double StandardError(double[] combination)
    {
        Marginal[] marginals = Marginals(combination);
        double mean = marginals.Sum(part => part.Weight * part.Centre);
        return marginals
            .Select(part => Math.Sqrt(part.Weight) * double.Hypot(part.Scale, part.Centre - mean))
            .Aggregate(double.Hypot);
    }

    public TermEstimate Term(string name, double estimate, double[] combination, double alpha)
    {
        double error = StandardError(combination);
        return new(name, estimate, error, Margins(combination, alpha))
        {
            PValue = error > 0 ? PValue([combination], [0]) : null,
        };
    }

    /// <summary>A combination that picks one coefficient.</summary>
    public double[] Only(int index) => [.. Parts[0].Centre.Select((_, j) => j == index ? 1.0 : 0)];

    /// <summary>The probability that a combination of the coefficients is below a value.</summary>
    public double Below(double[] combination, double value) => Below(Marginals(combination), value);

    /// <summary>Equal tails, as distances from the combination's mean.</summary>
    public (double Down, double Up) Margins(double[] combination, double alpha)
    {
        Marginal[] marginals = Marginals(combination);
        double mean = marginals.Sum(part => part.Weight * part.Centre);
        double quantile = Quantile(alpha, Parts[0].Freedom);
        double Limit(int side)
        {
            double[] ofParts = Array.ConvertAll(marginals, part => part.Centre - mean + (side * quantile * part.Scale));
            (double least, double most) = Vectors.Range(ofParts);
            double share = side < 0 ? alpha / 2 : 1 - (alpha / 2);
            double Excess(double place) => Below(marginals, mean + double.Lerp(least, most, place)) - share;
            return least < most && Brent.TryFindRoot(Excess, 0, 1, 1e-10, 100, out double root)
                    ? double.Lerp(least, most, root)
                : side < 0 ? least
                : most;
        }

        return (-Limit(-1), Limit(1));
    }

    /// <summary>Of the hypothesis that each combination has its value. For one, it agrees with the interval.</summary>
    public double PValue(double[][] combinations, double[] values)
    {
        if (combinations is [double[] only])
        {
            double[] negated = Array.ConvertAll(only, entry => -entry);
            return Math.Min(1, 2 * Math.Min(Below(only, values[0]), Below(negated, -values[0])));
        }

        double Tail(Part part)
        {
            double share = part.Freedom / (part.Freedom + Wald(part.Centre, part.Factor, combinations, values));
            return SpecialFunctions.BetaRegularized(part.Freedom / 2.0, combinations.Length / 2.0, share);
        }

        return Math.Min(1, Parts.Sum(part => part.Weight * Tail(part)));
    }

    /// <summary>Of the hypothesis that these coefficients are all zero.</summary>
    public double PValueOfZeros(IEnumerable<int> indices)
    {
        double[][] combinations = [.. indices.Select(Only)];
        return PValue(combinations, new double[combinations.Length]);
    }

    /// <summary>The squared distance of the combinations from their values, in their own covariance.</summary>
    public static double Wald(double[] centre, double[][] factor, double[][] combinations, double[] values)
    {
        LeastSquares spread = LeastSquares.Of(
            [.. combinations.Select(row => Array.ConvertAll(factor, column => Vectors.Dot(row, column)))],
            factor.Length
        );
        double[] gaps = [.. combinations.Zip(values, (row, value) => Vectors.Dot(row, centre) - value)];
        return spread.InverseGramFactor().Sum(column => Math.Pow(Vectors.Dot(column, gaps), 2));
    }

    /// <summary>
    /// Student's t, as in cointReg. MathNet's quantile is accurate enough only in the range that needs it.
    /// </summary>
    public static double Quantile(double alpha, int freedom) =>
        freedom < 100_000 && alpha > 1e-10
            ? StudentT.InvCDF(0, 1, freedom, 1 - (alpha / 2))
            : -Normal.InvCDF(0, 1, alpha / 2);

    private double Below(Marginal[] marginals, double value) =>
        marginals.Sum(part =>
            part.Weight
            * (
                part.Scale > 0
                    ? StudentT.CDF(0, 1, Parts[0].Freedom, (value - part.Centre) / part.Scale)
                    : (1 + Math.Sign(value - part.Centre)) / 2.0
            )
        );

    private Marginal[] Marginals(double[] combination) =>
        Array.ConvertAll(Parts, part => new Marginal(
            part.Weight,
            Vectors.Dot(combination, part.Centre),
            part.Factor.Aggregate(0.0, (scale, column) => double.Hypot(scale, Vectors.Dot(combination, column)))
        ));

    /// <summary>Factor has the columns of F, where F F' is the scale matrix. All parts have the same freedom.</summary>
    internal sealed record Part(double Weight, double[] Centre, double[][] Factor, int Freedom);

    private readonly record struct Marginal(double Weight, double Centre, double Scale);
}
