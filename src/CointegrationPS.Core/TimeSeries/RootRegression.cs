using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>u_t = root u_(t-1) + earlier steps of u + e_t, without a constant.</summary>
internal sealed class RootRegression
{
    private readonly double[] _ofSteps;

    public RootRegression(double[] series, int lags, Work work)
    {
        double[] steps = Vectors.Differences(series);
        NestedRegression regression = NestedRegression.Of(
            [.. Autoregression.Lags(steps, lags, lags), series.AsMemory(lags..^1)],
            steps.AsMemory(lags),
            work
        );
        double[] coefficients = regression.Coefficients(lags + 1);
        (_ofSteps, Root) = (coefficients[..lags], 1 + coefficients[lags]);
        StandardError = coefficients[lags] / regression.LastTRatio(lags + 1, steps.Length - lags);
    }

    public int Lags => _ofSteps.Length;

    /// <summary>Whether a change tends to go on, where noise would undo it.</summary>
    public bool HasMomentum => _ofSteps is [> 0, ..];

    /// <summary>The sum of the autoregressive coefficients.</summary>
    public double Root { get; }

    public double StandardError { get; }

    /// <summary>By BIC.</summary>
    public static RootRegression WithBestLags(double[] series, Work work)
    {
        double[] steps = Vectors.Differences(series);
        int most = Math.Min(12, WholeRoot.Floor(series.Length, 1, 3));
        int count = NestedRegression
            .Of([series.AsMemory(most..^1), .. Autoregression.Lags(steps, most, most)], steps.AsMemory(most), work)
            .BestCount(1, most + 1, steps.Length - most, Math.Log(steps.Length));
        RootRegression best = new(series, count - 1, work);
        return best.StandardError > 1e-9
            ? best
            : throw new CointegrationException(ErrorId.UndefinedStatistic, "The residuals follow an exact pattern.");
    }

    public double TRatio(double root) => (Root - root) / StandardError;

    /// <summary>The autoregression in levels with another root, kept from exploding.</summary>
    public double[] Coefficients(double root)
    {
        double[] ofLevels = [root, .. new double[Lags]];
        for (int lag = 0; lag < Lags; lag++)
        {
            ofLevels[lag] += _ofSteps[lag];
            ofLevels[lag + 1] -= _ofSteps[lag];
        }

        return Autoregression.Stabilise(ofLevels, 1 + 1e-6);
    }
}
