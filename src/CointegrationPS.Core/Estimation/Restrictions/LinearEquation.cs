using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Estimation.Restrictions;

/// <summary>The sum of weights times coefficients equals a value.</summary>
internal sealed record LinearEquation(double[] Weights, double Value)
{
    /// <summary>Those that say something new. Equations that cannot all hold are refused.</summary>
    public static LinearEquation[] Independent(LinearEquation[] all, string text)
    {
        static int[] Dependent(IEnumerable<double[]> rows, int length) =>
            [.. LeastSquares.Of([.. rows], length).DependentColumns];
        int count = all[0].Weights.Length;
        int[] repeated = Dependent(all.Select(equation => equation.Weights), count);
        LinearEquation[] independent = [.. all.Where((_, index) => !repeated.Contains(index))];
        bool contradicts =
            Dependent(all.Select(equation => (double[])[.. equation.Weights, equation.Value]), count + 1).Length
            < repeated.Length;
        return contradicts || independent.Length == 0
            ? throw new CointegrationException(
                ErrorId.InvalidFormula,
                contradicts
                    ? $"The restriction {Quote(text)} contradicts itself: no coefficients satisfy all of it."
                    : $"The restriction {Quote(text)} holds for any coefficients, so there is nothing to test."
            )
            : independent;
    }
}
