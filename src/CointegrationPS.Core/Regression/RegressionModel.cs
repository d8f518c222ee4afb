using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Regression;

/// <summary>y = a curve in x + linear terms + error.</summary>
internal sealed record RegressionModel(ICurveFamily Curve, TermChoice Terms)
{
    public RegressionModel(ICurveFamily curve)
        : this(curve, TermChoice.None) { }

    public string Name => Curve.Name;
}
