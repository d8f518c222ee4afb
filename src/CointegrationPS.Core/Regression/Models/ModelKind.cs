namespace CointegrationPS.Regression.Models;

public enum ModelKind
{
    Linear,
    Quadratic,
    Cubic,
    Exponential,
    Spline,
}
