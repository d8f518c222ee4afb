using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Formulas;

/// <summary>
/// Least squares for a formula from the user's start. If that stalls, or other starts are plainly better, the best of
/// those are tried too, each with its linear parameters solved for.
/// </summary>
internal sealed class FormulaSearch(CompiledFormula formula, Sample sample, LeastSquares? terms, Work work)
{
    private const int MostStarts = 400;
    private const int MostPolished = 8;

    /// <summary>A sound minimum gives way only to a much lower one, since the user may have meant this one.</summary>
    private const double PlainlyBetter = 0.9;

    private readonly double[] _residuals = new double[sample.Length];

    private LeastSquares Linear => field ??= new(sample.Length, formula.LinearParameters.Length);

    public Outcome From(double[] start)
    {
        Outcome best = Polish(start);
        if (formula.IsLinear)
        {
            return best;
        }

        double bar = best.IsSound ? PlainlyBetter * best.Loss : double.PositiveInfinity;
        int affordable = Math.Clamp((best.IsSound ? 200_000 : 10_000_000) / sample.Length, 4, MostStarts);
        (double[] Start, double Loss)[] screened = [.. Starts(start).Take(affordable).Select(Screen)];
        IEnumerable<(double[] Start, double Loss)> promising = screened
            .Take(1)
            .Concat(screened.Skip(1).OrderBy(other => other.Loss).DistinctBy(other => (float)other.Loss));
        foreach ((double[] other, _) in promising.Where(other => other.Loss < bar).Take(MostPolished))
        {
            Outcome outcome = Polish(other);
            double margin =
                outcome.IsSound == best.IsSound ? 1 - 1e-6
                : outcome.IsSound ? 1 + 1e-6
                : PlainlyBetter;
            best = outcome.Loss < margin * best.Loss || !double.IsFinite(best.Loss) ? outcome : best;
        }

        return best;
    }

    private Outcome Polish(double[] start)
    {
        LevenbergMarquardt solver = new(formula, start, sample.Length, terms, work);
        bool stopped = solver.Minimise(sample.X, sample.Y, _residuals, smallestGain: 0);
        bool converged = stopped && (formula.IsLinear || !HasDied(solver.Parameters, solver.HasFullRank));
        return new Outcome(solver.Parameters, Loss(solver.Parameters), converged, solver.HasFullRank);
    }

    /// <summary>
    /// A curve that has gone flat, but perhaps for a spike, has no slope left to follow. That is no minimum.
    /// </summary>
    private bool HasDied(double[] theta, bool hasFullRank)
    {
        double[] fitted = [.. sample.X.Select(x => formula.Value(x, theta)).Order()];
        int spike = hasFullRank ? 0 : 1 + (fitted.Length / 50);
        return fitted[^(spike + 1)] - fitted[spike] <= 1e-8 * Vectors.StandardDeviation(sample.Y);
    }

    /// <summary>The user's start; then with one parameter changed; then with several, by a fixed sequence.</summary>
    private IEnumerable<double[]> Starts(double[] start)
    {
        int[] nonlinear = [.. Enumerable.Range(0, start.Length).Except(formula.LinearParameters)];
        double[] ofData = Scales();
        RandomStream random = new(0, StreamPurpose.StartValues, 0);
        yield return [.. start];
        for (int count = 0; nonlinear.Length > 0; count++)
        {
            double[] other = [.. start];
            foreach (int j in nonlinear.Where((_, place) => count % 3 > 0 || place == count / 3 % nonlinear.Length))
            {
                double size = Math.Pow(10, (count % 3 == 1 ? 1 : 3) * ((2 * random.NextUniform()) - 1));
                other[j] = random.NextIndex(4) switch
                {
                    0 => ofData[random.NextIndex(ofData.Length)] * Math.Sqrt(Math.Min(size, 10)),
                    1 when count % 3 != 1 => random.NextIndex(2) == 0
                        ? sample.X[random.NextIndex(sample.Length)]
                        : -start[j] * size,
                    _ => start[j] * size,
                };
            }

            yield return other;
        }
    }

    /// <summary>Widths and rates that suit x.</summary>
    private double[] Scales()
    {
        (double spread, double farthest) = (Vectors.StandardDeviation(sample.X), sample.X.Max(Math.Abs));
        return [1, -1, spread, -spread, 1 / spread, -1 / spread, 1 / farthest, -1 / farthest];
    }

    private (double[] Start, double Loss) Screen(double[] theta)
    {
        int[] linear = formula.LinearParameters;
        Array.ForEach(linear, j => theta[j] = 0);
        bool isFinite = double.IsFinite(Loss(theta));
        for (int k = 0; isFinite && k < linear.Length; k++)
        {
            formula.Slopes(linear[k], sample.X, theta, Linear.Column(k), work);
            isFinite = double.IsFinite(Vectors.SumOfSquares(Linear.Column(k)));
        }

        if (isFinite && linear.Length > 0)
        {
            Linear.Factor(terms);
            Linear.Solve(_residuals);
            for (int k = 0; k < linear.Length; k++)
            {
                theta[linear[k]] = Linear.Coefficients[k];
            }
        }

        return (theta, isFinite ? Loss(theta) : double.PositiveInfinity);
    }

    /// <summary>Leaves the residuals, net of any terms. Infinite outside the formula's domain.</summary>
    private double Loss(double[] theta)
    {
        formula.Residuals(sample.X, sample.Y, theta, _residuals, work);
        terms?.Solve(_residuals);
        double loss = Vectors.SumOfSquares(_residuals);
        return double.IsNaN(loss) ? double.PositiveInfinity : loss;
    }

    internal sealed record Outcome(double[] Parameters, double Loss, bool Converged, bool HasFullRank)
    {
        public bool IsSound => Converged && HasFullRank;
    }
}
