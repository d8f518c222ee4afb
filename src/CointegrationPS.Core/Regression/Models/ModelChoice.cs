using CointegrationPS.Regression.Formulas;

namespace CointegrationPS.Regression.Models;

/// <summary>
/// A model as the user names it: by kind, by degree, or by formula. Plain data, so that a checkpoint can hold it.
/// </summary>
internal sealed record ModelChoice(
    ModelKind Kind = ModelKind.Linear,
    int? Degree = null,
    string? Formula = null,
    SortedDictionary<string, double>? Start = null
)
{
    public ICurveFamily Create() =>
        this switch
        {
            { Formula: string text } => new FormulaModel(text, Start ?? []),
            { Degree: int degree } => new PolynomialModel(degree),
            { Kind: ModelKind.Exponential } => new ExponentialModel(),
            { Kind: ModelKind.Spline } => new SplineModel(),
            { Kind: ModelKind.Cubic } => new PolynomialModel(3),
            { Kind: ModelKind.Quadratic } => new PolynomialModel(2),
            _ => new PolynomialModel(1),
        };
}
