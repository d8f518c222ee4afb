using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Models;

/// <summary>A family of curves g(x, theta): the null hypothesis of a specification test.</summary>
internal interface IRegressionModel
{
    string Name { get; }

    /// <summary>Completes the sentence "y is ... x".</summary>
    string Description { get; }

    IReadOnlyList<string> ParameterNames { get; }

    /// <summary>The curve from which series are simulated.</summary>
    double TrueCurve(double x);

    IFittedCurve Fit(Sample sample, Work work);
}
