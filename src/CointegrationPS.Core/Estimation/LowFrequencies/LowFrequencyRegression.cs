using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Estimation.LowFrequencies;

/// <summary>
/// A model fitted to the slow movements alone, after Müller and Watson (2018) and Hwang and Sun (2018). It is fitted
/// under several kinds of persistent error, which are averaged by their restricted likelihood. docs/estimation.md
/// states it.
/// </summary>
internal sealed class LowFrequencyRegression
{
    private const int LeastFreedom = 3;

    /// <summary>A constant, a slope and the steps of x. Each further term gets one more cosine.</summary>
    private const int TermsOfALine = 3;

    /// <summary>Even a short series leaves room for a few further columns.</summary>
    private const int Spare = LeastFreedom + 4;

    /// <summary>Real errors are of none of the kinds, so the likelihood is trusted less than in full.</summary>
    private const double Trust = 0.7;

    /// <summary>The weights of later steps fall by this factor.</summary>
    private const double LeadDecay = 0.6;

    /// <summary>
    /// Under a smoothing there are hundreds of fits, and those below this share of the best are left out.
    /// </summary>
    private const double Negligible = 1e-3;
    private readonly ModelFit _fit;
    private readonly Smoothing _smoothing;
    private readonly HighFrequencyTerms _fast;
    private readonly int[] _slowPlaces;
    private readonly Series[] _columns;
    private readonly Series _response;
    private readonly Variant[] _variants;
    private readonly double[][] _fastFactor;

    public LowFrequencyRegression(ModelFit fit, Work work, Smoothing? smoothing = null)
    {
        fit.Sample.RequireFewControls();
        DesignColumns design = new(fit);
        (_fit, _smoothing, _fast) = (fit, smoothing ?? Smoothing.None, new HighFrequencyTerms(fit, design));
        _slowPlaces = [.. Enumerable.Range(0, fit.ParameterCount).Except(_fast.Places)];
        double[][] steps = Array.ConvertAll(fit.Sample.RandomRegressors, levels =>
            Vectors.AroundDrift(_fast.Split(levels).Cleared, fit.Sample.Positions).Steps
        );
        int rows = fit.Sample.Length - 1;
        int needed = _slowPlaces.Length - _smoothing.Bends.Length + steps.Length;
        int usual = _smoothing.Cosines ?? Math.Min(rows <= 150 ? 16 : 24, rows / 3);
        Cosines = new Cosines(rows, Math.Min(Math.Max(usual + needed - TermsOfALine, needed + Spare), rows - 1), work);
        _columns = Array.ConvertAll(_slowPlaces, place => Slow(design.All[place]));
        _response = Slow(fit.Residuals);
        _fastFactor = _fast.ErrorFactor(fit.Residuals, work);
        double[][] later = Array.ConvertAll(steps, values => Cosines.Of(LaterSteps(values)));
        IEnumerable<Variant> VariantsOf(ErrorModel kind)
        {
            double[] weights = Array.ConvertAll(Cosines.Frequencies, frequency =>
                1 / Math.Sqrt(kind.Spectrum(frequency))
            );
            work.ThrowIfCancelled();
            return [new(weights, [.. steps.Select(kind.SlowResponse)]), new(weights, later)];
        }

        _variants = [.. ErrorModel.All(rows, Cosines).SelectMany(VariantsOf)];
    }

    public Cosines Cosines { get; }

    /// <summary>
    /// The law of the moves from the least-squares coefficients, then of the further columns' coefficients.
    /// </summary>
    public CoefficientDistribution Run(params double[][] further)
    {
        Series[] columns = [.. _columns, .. further.Select(Slow)];
        int[] places = [.. _slowPlaces, .. Enumerable.Range(_fit.ParameterCount, further.Length)];
        (double LogLikelihood, Func<CoefficientDistribution.Part> Part)[] fits =
        [
            .. from variant in _variants
            from roughness in _smoothing.Roughness
            select Under(variant, roughness, columns, places),
        ];
        double best = fits.Max(fit => fit.LogLikelihood);
        double WeightOf(double logLikelihood) => Math.Exp(Trust * (logLikelihood - best));
        fits = _smoothing.Bends is [] ? fits : Array.FindAll(fits, fit => !(WeightOf(fit.LogLikelihood) < Negligible));
        double total = fits.Sum(fit => WeightOf(fit.LogLikelihood));
        return new(Array.ConvertAll(fits, fit => fit.Part() with { Weight = WeightOf(fit.LogLikelihood) / total }));
    }

    /// <summary>
    /// Of the null that the last so many of the further columns do not matter; 1 if that cannot be told.
    /// </summary>
    public double PValueOfLast(int count, params double[][] further) =>
        IfIdentified(further)?.PValueOfZeros(Enumerable.Range(_fit.ParameterCount + further.Length - count, count))
        ?? 1;

    public CoefficientDistribution? IfIdentified(params double[][] further) =>
        CointegrationException.Unless([ErrorId.SingularFit], () => Run(further));

    /// <summary>For each step, a weighted sum of those after it.</summary>
    public static double[] LaterSteps(double[] steps)
    {
        double[] backwards = [0, .. Enumerable.Reverse(steps[1..])];
        new Recursion(LeadDecay).Run(backwards);
        return [.. Enumerable.Reverse(backwards)];
    }

    private Series Slow(double[] values)
    {
        (double[] rest, double[] shares) = _fast.Split(values);
        return new Series(Cosines.Of(rest.AsMemory(1)), shares);
    }

    /// <summary>The prior on each bend is one more row of the regression.</summary>
    private (double, Func<CoefficientDistribution.Part>) Under(
        Variant kind,
        double roughness,
        Series[] columns,
        int[] places
    )
    {
        (double[][] bends, int waves) = (_smoothing.Bends, kind.Weights.Length);
        double spread =
            roughness * Math.Sqrt(kind.Weights.Skip(1).Sum(weight => 1 / (weight * weight)) / _fit.Sample.Length);
        double[] Weighted(double[] slow, Func<double[], double> ofBend)
        {
            double[] rows = [.. slow, .. Array.ConvertAll(bends, bend => ofBend(bend) / spread)];
            Vectors.Multiply(rows.AsSpan(0, waves), slow, kind.Weights);
            return rows;
        }

        // One degree of freedom pays for the choice among the variants.
        int freedom = waves + bends.Length - columns.Length - kind.Steps.Length - 1;
        LeastSquares solver = LeastSquares.Of(
            [
                .. columns.Select((column, j) => Weighted(column.Slow, bend => bend[places[j]])),
                .. kind.Steps.Select(steps => Weighted(steps, _ => 0)),
            ],
            waves + bends.Length
        );
        if (freedom < LeastFreedom || solver.DependentColumns.Any(column => column < columns.Length))
        {
            throw new CointegrationException(
                ErrorId.SingularFit,
                $"The low frequencies of {ShowCount(_fit.Sample.Length, "point")} cannot tell the terms of "
                    + $"{Quote(_fit.Model.Name)} apart. Leave some out."
            );
        }

        double[] start = _fit.Fitted.Coordinates;
        double[] residuals = Weighted(_response.Slow, bend => -Vectors.Dot(bend, start));
        solver.Solve(residuals);
        double squares = Math.Max(Vectors.SumOfSquares(residuals), double.Epsilon);
        double logDeterminant = Enumerable.Range(0, columns.Length).Sum(j => Math.Log(solver.Triangle(j, j)));
        double logLikelihood =
            kind.Weights.Sum(Math.Log)
            - (bends.Length * Math.Log(spread))
            - logDeterminant
            - ((freedom + 1) / 2.0 * Math.Log(squares));

        // A move of a slow coefficient takes that column's fast shares with it.
        double[] InModel(double[] slow, double[] fast)
        {
            double[] all = new double[places.Length + _fast.Places.Length];
            for (int j = 0; j < slow.Length && j < places.Length; j++)
            {
                all[places[j]] = slow[j];
            }

            for (int term = 0; term < _fast.Places.Length; term++)
            {
                all[_fast.Places[term]] =
                    fast.ElementAtOrDefault(term)
                    - columns.Zip(slow, (column, move) => column.Shares[term] * move).Sum();
            }

            return all;
        }

        double[][] Factor() =>
            [
                .. Estimate.Scale(solver.InverseGramFactor(), squares / freedom).Select(column => InModel(column, [])),
                .. _fastFactor.Select(column => InModel([], column)),
            ];
        return (logLikelihood, () => new(1, InModel(solver.Coefficients, _response.Shares), Factor(), freedom));
    }

    /// <summary>
    /// A kind of error, and the columns that take out the endogeneity: the regressors' steps through the errors' own
    /// filter, or their later steps, for a y that lies ahead.
    /// </summary>
    private sealed record Variant(double[] Weights, double[][] Steps);

    private sealed record Series(double[] Slow, double[] Shares);
}
