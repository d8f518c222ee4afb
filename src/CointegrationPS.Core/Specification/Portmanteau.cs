using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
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
    private readonly double[] _innovations;

    public Portmanteau(ModelFit fit, int order, bool asPublished, Work work)
    {
        Validate(fit.Sample.Length, order, order + 1);
        (_fit, _order, _asPublished) = (fit, order, asPublished);

        // The published AR(1) estimate leaves out the last pair.
        ReadOnlyMemory<double> fitted = fit.Residuals.AsMemory(..^(asPublished && order == 1 ? 1 : 0));
        _innovations = Autoregression.Filter(fit.Residuals, Autoregression.Fit(fitted, order, work));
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

    public (double Statistic, double PValue) Evaluate(int lags)
    {
        int n = _innovations.Length;
        Validate(n, _order, lags);
        double variance = Vectors.SumOfSquares(_innovations);
        double sum = 0;
        for (int k = 1; k <= lags; k++)
        {
            double correlation = Vectors.Dot(_innovations.AsSpan(k), _innovations) / variance;
            sum += correlation * correlation / (_asPublished ? n - lags - 1 : n - k);
        }

        double statistic = n * (n + 2.0) * sum;
        return (statistic, SpecialFunctions.GammaUpperRegularized((lags - _order) / 2.0, statistic / 2));
    }

    public PortmanteauResult Test(int? lag, double alpha)
    {
        Require.Level(alpha);
        int lags = lag ?? DefaultLag(_innovations.Length, _order);
        (double statistic, double p) = Evaluate(lags);
        PortmanteauResult result = new(_fit)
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
        return result with { Claim = $"{result.Claim} that is AR({_order})" };
    }
}
