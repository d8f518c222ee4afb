using CointegrationPS.Bootstrap;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Systems;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace CointegrationPS.Cointegration;

/// <summary>Johansen's trace test, with Cavaliere, Rahbek and Taylor's wild bootstrap under each rank.</summary>
internal sealed class JohansenTest : ICointegrationTest
{
    private const string Name = nameof(CointegrationTest.Johansen);

    /// <summary>Beyond this the correction could make a system explode.</summary>
    private const double MostCorrected = 0.7;

    /// <summary>The chi-squared limit rejects too often in short series, so the level is strict.</summary>
    private const double ExclusionLevel = 0.01;

    public string[] Uses => [nameof(CointegrationSettings.Lag)];

    public CointegrationResult Run(ModelFit fit, CointegrationSettings settings, Work work)
    {
        LinearSystem system = new(fit, Name, settings.Lag, work);
        ReducedRank Regress(double[][] levels) =>
            new(levels, system.Count, system.Lags, system.FixedSteps, work.Serial);
        ReducedRank observed = Regress(system.Levels);
        if (!double.IsFinite(observed.Trace(0)))
        {
            throw LinearSystem.Collinear(Name);
        }

        Scores Under(int rank) =>
            new(
                observed.Trace(rank),
                system.Draw(
                    World(system, observed, rank),
                    levels => [Regress(levels).Trace(rank)],
                    settings.Plan,
                    work.Part("Bootstrapping", 0, 1, rank, system.Count)
                )[0]
            );
        Scores[] traces = [.. Enumerable.Range(0, system.Count).Select(Under)];
        RankTest[] ranks =
        [
            .. traces.Select(
                (trace, rank) =>
                    new RankTest
                    {
                        Rank = rank,
                        Eigenvalue = observed.Eigenvalues[rank],
                        Trace = trace.Observed,
                        Largest = observed.Largest(rank),
                        PValue = trace.PValue,
                    }
            ),
        ];

        double ofY = observed.Vectors[0, 0] / system.Scales[0];
        CointegrationResult result = CointegrationResult.Drawn(Name, fit, traces[0], settings) with
        {
            Lag = system.Lags,
            Ranks = ranks.AsValues(),
            Vector = observed.Vectors.Column(0).Select((weight, i) => weight / system.Scales[i] / ofY).AsValues(),
            Loadings = observed.Loadings.Column(0).Select((loading, i) => loading * system.Scales[i] * ofY).AsValues(),
        };
        const string Several =
            "More than one relation is found, so Vector is not the only one, and a series may be stationary by itself.";
        return result with
        {
            OwnNotes = result.Rank > 1 ? [.. result.OwnNotes, Several] : result.OwnNotes,
            Objection =
                result.Rank is int found and > 0 && found < system.Count && !HoldsY(system, observed, found, work)
                    ? RelationWords.WithoutY(fit.Sample)
                    : null,
        };
    }

    /// <summary>Johansen's likelihood ratio against a y that is in none of the relations.</summary>
    private static bool HoldsY(LinearSystem system, ReducedRank observed, int rank, Work work)
    {
        ReducedRank withoutY = new(system.Levels, system.Count, system.Lags, system.FixedSteps, work, firstLevel: 1);
        double ratio = Enumerable
            .Range(0, rank)
            .Sum(relation => observed.Largest(relation) - withoutY.Largest(relation));
        return SpecialFunctions.GammaUpperRegularized(rank / 2.0, Math.Max(0, ratio) / 2) <= ExclusionLevel;
    }

    /// <summary>The system as it is estimated with this many relations.</summary>
    private static DifferenceEquation[] World(LinearSystem system, ReducedRank observed, int rank)
    {
        Matrix<double> loadings = observed.Loadings;
        (Source, double)[] OfLevels(int equation) =>
            [
                .. system.Levels.Select(
                    (_, level) =>
                        (
                            Source.Level(level),
                            Enumerable.Range(0, rank).Sum(r => loadings[equation, r] * observed.Vectors[level, r])
                        )
                ),
            ];
        return
        [
            .. Enumerable
                .Range(0, system.Count)
                .Select(i => Unbiased(system.Equation(i, system.PastSteps, OfLevels(i)), system.Count)),
        ];
    }

    /// <summary>
    /// Least squares makes the steps of a short system less persistent than they are, and the test then rejects too
    /// often. This adds back Pope's (1990) bias of a series' own first lag.
    /// </summary>
    private static DifferenceEquation Unbiased(DifferenceEquation equation, int count)
    {
        int own = Array.IndexOf(equation.Sources, new Source(equation.Series, 1));
        double[] coefficients = [.. equation.Coefficients];
        if (own >= 0 && coefficients[own] is > 0 and < MostCorrected)
        {
            double bias = (1 + ((count + 2) * coefficients[own])) / equation.Residuals.Length;
            coefficients[own] = Math.Min(MostCorrected, coefficients[own] + bias);
        }

        return equation with
        {
            Coefficients = coefficients,
        };
    }
}
