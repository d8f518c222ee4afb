using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

/// <summary>A family of curves g(x, theta): the null hypothesis of a specification test.</summary>
internal interface ICurveFamily
{
    string Name { get; }

    /// <summary>Completes the sentence "y is ... x".</summary>
    string Description { get; }

    IReadOnlyList<string> ParameterNames { get; }

    /// <summary>The curve from which series are simulated.</summary>
    double TrueCurve(double x);

    /// <summary>Least squares, jointly with the model's other terms if it has any; those come factored.</summary>
    IFittedCurve Fit(Sample sample, LeastSquares? terms, Work work);

    IFittedCurve Restore(StoredCurve stored);
}
