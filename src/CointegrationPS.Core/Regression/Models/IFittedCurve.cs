using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

/// <summary>A curve with its parameters estimated. Safe to share between threads.</summary>
internal interface IFittedCurve
{
    /// <summary>In the user's units.</summary>
    double[] Coefficients { get; }

    bool Converged => true;

    /// <summary>False if the data leave some parameter free.</summary>
    bool IsIdentified => true;

    /// <summary>Set for a polynomial, which a refit removes exactly and which has fast paths.</summary>
    int? Degree => null;

    IReadOnlyList<string> Notes => [];

    double ValueAt(double x);

    /// <summary>The right-hand side of the fitted equation.</summary>
    string Describe(string xName);

    /// <summary>The curve's derivative in each of its own coordinates.</summary>
    void FillGradient(Func<int, Span<double>> column, ReadOnlySpan<double> x);

    /// <summary>A move in those coordinates as one in <see cref="Coefficients"/>.</summary>
    double[] ToUserUnits(ReadOnlySpan<double> move) => move.ToArray();

    /// <summary>The caller refactors <paramref name="terms"/> before each fit.</summary>
    IRefitter CreateRefitter(int length, LeastSquares? terms, Work work);

    StoredCurve Store();
}
