using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Models;

/// <summary>A model with its parameters estimated. Safe to share between threads.</summary>
internal interface IFittedCurve
{
    /// <summary>In the user's units.</summary>
    double[] Coefficients { get; }

    bool Converged => true;

    IReadOnlyList<string> Notes => [];

    double ValueAt(double x);

    /// <summary>The right-hand side of the fitted equation.</summary>
    string Describe(string xName);

    /// <summary>
    /// Least-squares standard errors for errors of unit variance; null if the data do not identify the parameters.
    /// </summary>
    double[]? UnitStandardErrors(double[] x);

    IRefitter CreateRefitter(int length, Work work);
}
