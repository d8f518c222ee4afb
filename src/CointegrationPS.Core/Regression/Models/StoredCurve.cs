using System.Text.Json.Serialization;

namespace CointegrationPS.Regression.Models;

/// <summary>
/// A fitted curve as plain data. Fitting its model again finds it. A polynomial's coordinates are in its basis.
/// </summary>
internal sealed record StoredCurve(
    ModelChoice Model,
    double[] Coordinates,
    PolynomialBasis? Basis = null,
    bool Converged = true,
    bool IsIdentified = true
)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double[]? Knots { get; init; }
}
