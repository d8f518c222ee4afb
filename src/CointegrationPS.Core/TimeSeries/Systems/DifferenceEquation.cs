using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries.Systems;

/// <summary>
/// One series' step as a regression on sources and on fixed columns, which have a value for each step. The residuals
/// start at the first date that has all its lags.
/// </summary>
internal sealed record DifferenceEquation(
    int Series,
    Source[] Sources,
    double[] Coefficients,
    double[] OfFixed,
    double[] Residuals
)
{
    /// <summary>Several series on the same regressors. The coefficients of some further sources may be given.</summary>
    public static DifferenceEquation[] Fit(
        double[][] levels,
        int[] series,
        Source[] sources,
        double[][] fixedSteps,
        int first,
        (Source Source, double Coefficient)[]? given = null
    )
    {
        given ??= [];
        LeastSquares solver = LeastSquares.Of(
            [.. Source.Design(fixedSteps, sources, levels, first)],
            levels[0].Length - first
        );
        return Array.ConvertAll(series, own =>
        {
            double[] response = new Source(own, 0).Column(levels, first);
            Array.ForEach(given, known =>
                Vectors.AddScaled(response, -known.Coefficient, known.Source.Column(levels, first))
            );
            solver.Solve(response);
            return new DifferenceEquation(
                own,
                [.. sources, .. given.Select(known => known.Source)],
                [.. solver.Coefficients[fixedSteps.Length..], .. given.Select(known => known.Coefficient)],
                solver.Coefficients[..fixedSteps.Length],
                response
            );
        });
    }

    public double Expected(double[][] levels, double[][] fixedSteps, int t)
    {
        double step = 0;
        for (int j = 0; j < OfFixed.Length; j++)
        {
            step += OfFixed[j] * fixedSteps[j][t - 1];
        }

        for (int j = 0; j < Sources.Length; j++)
        {
            step += Coefficients[j] * Sources[j].At(levels, t);
        }

        return step;
    }
}
