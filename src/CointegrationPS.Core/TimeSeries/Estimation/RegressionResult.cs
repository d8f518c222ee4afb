using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.TimeSeries.Estimation;

/// <summary>A fitted model. Coefficients are in the user's units; a polynomial's start with the constant.</summary>
public sealed record RegressionResult : Result
{
    internal RegressionResult(Sample sample, FittedModel model)
        : base(sample) => FittedModel = model;

    public string Model { get; internal init; } = "";

    public string Estimator { get; internal init; } = "";

    public string Equation => FittedModel.Equation(Sample.Labels);

    public IReadOnlyList<string> ParameterNames { get; internal init; } = [];

    public IReadOnlyList<double> Coefficients => FittedModel.Coefficients.AsValues();

    /// <summary>Every coefficient with its interval: curve, controls, trend, seasons, breaks, impulses.</summary>
    public IReadOnlyList<TermEstimate> Terms { get; internal init; } = [];

    /// <summary>Null if the data do not identify the parameters.</summary>
    public IReadOnlyList<double>? StandardErrors { get; internal init; }

    public double ResidualSumOfSquares { get; internal init; }

    public double RSquared { get; internal init; }

    public bool Converged => FittedModel.Curve.Converged;

    public double Alpha { get; internal init; }

    /// <summary>A quadratic's vertex, on the scale of x as it was fitted.</summary>
    public double? TurningPoint => Vertex?.X;

    public double? TurningPointLower => Vertex?.Lower;

    public double? TurningPointUpper => Vertex?.Upper;

    public bool? TurningPointInRange => Vertex?.InRange;

    /// <summary>The vertex in the units that x had before -LogX.</summary>
    public double? TurningPointLevel => Vertex?.Level;

    /// <summary>Those of a quadratic or a cubic, from left to right.</summary>
    public IReadOnlyList<TurningPoint> TurningPoints { get; internal init; } = [];

    public double? LongRunBandwidth { get; internal init; }

    public int? Lead { get; internal init; }

    public int? Lag { get; internal init; }

    public IReadOnlyList<double> Fitted { get; internal init; } = [];

    public IReadOnlyList<double> Residuals { get; internal init; } = [];

    internal FittedModel FittedModel { get; }

    internal override string Summary => Equation;

    private TurningPoint? Vertex => FittedModel.Curve.Degree == 2 ? TurningPoints.SingleOrDefault() : null;
}
