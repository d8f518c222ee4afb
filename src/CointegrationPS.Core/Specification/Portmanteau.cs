using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.Specification;

/// <summary>
/// The Ljung-Box statistic of the residuals after an autoregression has been filtered out (Wang, Wu and Zhu, 2018).
/// </summary>
internal sealed class Portmanteau
{
    private readonly ModelFit _fit;
    private readonly int _order;
    private readonly bool _asPublished;
    private readonly Work _work;
    private readonly double[] _innovations;

    public Portmanteau(ModelFit fit, int order, bool asPublished, Work work)
    {
        SplineModel.Refuse(fit.Model.Curve, "test");
        Validate(fit.Sample.Length, order, order + 1);
        (_fit, _order, _asPublished, _work) = (fit, order, asPublished, work);
        _innovations = Innovations(fit.Residuals);
        if (fit.Sample.IsRoundingNoise(Vectors.SumOfSquares(_innovations.AsSpan(order)), _innovations.Length))
        {
            throw new CointegrationException(
                ErrorId.ExactFit,
                $"The residuals follow an exact autoregression of order {order}, so nothing is left to test."
            );
        }
    }

    public static int DefaultLag(int length, int order) =>
        Math.Max(order + 1, Math.Min(11 + Math.Max(1, order), length / 4));

    public static void Validate(int length, int order, int lag)
    {
        Require.Between("ArOrder", order, 0, Math.Min(1000, length / 3), ErrorId.InvalidLag, $" for {length} points");
        Require.Between(
            "Lag",
            lag,
            order + 1,
            length - 2,
            ErrorId.InvalidLag,
            $" for {length} points and ArOrder {order}"
        );
    }

    public static double ChiSquarePValue(double statistic, int degreesOfFreedom) =>
        SpecialFunctions.GammaUpperRegularized(degreesOfFreedom / 2.0, statistic / 2);

    public (double Statistic, double PValue) Evaluate(int lags)
    {
        Validate(_innovations.Length, _order, lags);
        double statistic = LjungBox(_innovations, lags);
        return (statistic, ChiSquarePValue(statistic, lags - _order));
    }

    public PortmanteauResult Test(int? lag, double alpha)
    {
        PortmanteauResult result = Describe(lag ?? DefaultLag(_innovations.Length, _order), alpha);
        return result with { Claim = $"{result.Claim} that is AR({_order})" };
    }

    /// <summary>What the filter leaves of the errors' dynamics is in the draws too, and does not count.</summary>
    public PortmanteauResult ByBootstrap(int lags, double alpha, int draws, long seed)
    {
        PortmanteauResult result = Describe(lags, alpha);
        Sieve sieve = Sieve.Fit(_fit, seed, _work);
        void Measure(FittedSeries series, Span<double> values) =>
            values[0] = LjungBox(Innovations(series.Residuals), lags);
        Scores scores = new(result.Statistic, Resampling.Run(sieve, 1, () => Measure, draws, seed, _work)[0]);
        Resampling.RequireMostlyDefined(scores.Reference.Undefined, draws, _fit.Model.Name);
        return result with
        {
            Method = nameof(PortmanteauMethod.Bootstrap),
            PValue = scores.PValue,
            CriticalValue = scores.Reference.CriticalValues(alpha).High,
            Draws = scores.Reference.Values.Length,
            Seed = seed,
            OwnNotes = [.. result.OwnNotes, .. TestNotes.OnBootstrap(sieve, scores.Reference, alpha)],
        };
    }

    private PortmanteauResult Describe(int lags, double alpha)
    {
        Require.Level(alpha);
        (double statistic, double p) = Evaluate(lags);
        return new(_fit)
        {
            Test = nameof(SpecificationTest.Portmanteau),
            Method = "ChiSquared",
            Statistic = statistic,
            PValue = p,
            Alpha = alpha,
            CriticalValue = alpha > 1e-12 ? ChiSquared.InvCDF(lags - _order, 1 - alpha) : null,
            Lag = lags,
            ArOrder = _order,
            AsPublished = _asPublished,
            OwnNotes = _fit.Curve.Notes,
        };
    }

    /// <summary>The published AR(1) estimate leaves out the last pair.</summary>
    private double[] Innovations(double[] residuals) =>
        Autoregression.Filter(
            residuals,
            Autoregression.Fit(residuals.AsMemory(..^(_asPublished && _order == 1 ? 1 : 0)), _order, _work)
        );

    private double LjungBox(double[] innovations, int lags)
    {
        int n = innovations.Length;
        double variance = Vectors.SumOfSquares(innovations);
        double sum = 0;
        for (int k = 1; k <= lags; k++)
        {
            double correlation = Vectors.Dot(innovations.AsSpan(k), innovations) / variance;
            sum += correlation * correlation / (_asPublished ? n - lags - 1 : n - k);
        }

        return n * (n + 2.0) * sum;
    }
}
