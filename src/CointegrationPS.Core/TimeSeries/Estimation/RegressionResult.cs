using CointegrationPS.Data;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.TimeSeries.Estimation;

/// <summary>A fitted model. Coefficients are in the user's units; a polynomial's start with the constant.</summary>
public sealed record RegressionResult : Result
{
    internal RegressionResult(Sample sample, IFittedCurve curve)
        : base(sample) => Curve = curve;

    public string Model { get; internal init; } = "";

    public string Estimator { get; internal init; } = "";

    public string Equation { get; internal init; } = "";

    public IReadOnlyList<string> ParameterNames { get; internal init; } = [];

    public IReadOnlyList<double> Coefficients => Curve.Coefficients.AsReadOnly();

    /// <summary>Null if the data do not identify the parameters.</summary>
    public IReadOnlyList<double>? StandardErrors { get; internal init; }

    public double ResidualSumOfSquares { get; internal init; }

    public double RSquared { get; internal init; }

    public bool Converged => Curve.Converged;

    public double Alpha { get; internal init; }

    /// <summary>A quadratic's vertex, on the scale of x as it was fitted.</summary>
    public double? TurningPoint { get; internal init; }

    public double? TurningPointLower { get; internal init; }

    public double? TurningPointUpper { get; internal init; }

    public bool? TurningPointInRange { get; internal init; }

    /// <summary>The vertex in the units that x had before -LogX.</summary>
    public double? TurningPointLevel =>
        Sample.Labels.XIsLogged && TurningPoint < 700 ? Math.Exp(TurningPoint.Value) : null;

    public double? LongRunBandwidth { get; internal init; }

    public int? Lead { get; internal init; }

    public int? Lag { get; internal init; }

    public IReadOnlyList<double> Fitted { get; internal init; } = [];

    public IReadOnlyList<double> Residuals { get; internal init; } = [];

    internal IFittedCurve Curve { get; }
}
