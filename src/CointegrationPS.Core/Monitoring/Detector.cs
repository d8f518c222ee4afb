using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>What says at each new point how far a relation has departed from its history. For one thread.</summary>
internal abstract class Detector
{
    public const int LatestVersion = 2;

    private readonly ModelFit _fit;
    private readonly LinearTerm[] _terms;

    /// <summary>The terms cover the history and the points after it, which together make the length.</summary>
    protected Detector(ModelFit fit, LinearTerm[] terms, int length)
    {
        (_fit, _terms, History) = (fit, terms, fit.Sample.Length);
        Design = [.. Enumerable.Range(0, fit.ParameterCount).Select(_ => new double[length])];
        InLevels = new LeastSquares(History, Design.Length);
    }

    protected int History { get; }

    protected double[][] Design { get; }

    /// <summary>The model as it is fitted to the history of the last series.</summary>
    protected LeastSquares InLevels { get; }

    public static Algorithm AlgorithmOf(int version) => new("MovingSums", version);

    /// <summary>The first version filters out so many lags.</summary>
    public static Detector Create(int version, ModelFit fit, LinearTerm[] terms, int order, int length) =>
        version == 1 ? new InnovationDetector(fit, terms, order, length) : new DeviationDetector(fit, terms, length);

    /// <summary>
    /// The detector at each point after the history, which depends on no later point. The errors are y less the
    /// calibrated model, throughout.
    /// </summary>
    public double[] Path(Regressors regressors, ReadOnlySpan<double> errors)
    {
        _fit.Curve.FillGradient(column => Design[column], regressors.X);
        for (int j = 0; j < _terms.Length; j++)
        {
            _terms[j].Fill(Design[_fit.CurveParameterCount + j], regressors);
        }

        for (int j = 0; j < Design.Length; j++)
        {
            Design[j].AsSpan(0, History).CopyTo(InLevels.Column(j));
        }

        double[] residuals = errors.ToArray();
        InLevels.Factor();
        InLevels.Solve(residuals.AsSpan(0, History));
        for (int j = 0; j < Design.Length; j++)
        {
            Vectors.AddScaled(residuals.AsSpan(History), -InLevels.Coefficients[j], Design[j].AsSpan(History));
        }

        return PathOf(regressors.X, errors, residuals);
    }

    /// <summary>The residuals are the errors less what the model explains of those of the history.</summary>
    protected abstract double[] PathOf(double[] x, ReadOnlySpan<double> errors, double[] residuals);

    /// <summary>Into each point, around the drift of the history.</summary>
    protected double[] Steps(double[] levels)
    {
        double drift = (levels[History - 1] - levels[0]) / (History - 1);
        return [0, .. Vectors.Differences(levels).Select(step => step - drift)];
    }
}
