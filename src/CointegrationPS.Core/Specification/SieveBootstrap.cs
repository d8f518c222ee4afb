using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification;

/// <summary>
/// The distribution of statistics when the form is true, from series drawn from a <see cref="Sieve"/>.
/// </summary>
internal static class SieveBootstrap
{
    public static (Sieve Sieve, ReferenceDistribution[] References) Run(
        ModelFit fit,
        Bandwidth bandwidth,
        IReadOnlyList<IStatistic> statistics,
        int draws,
        long seed,
        Work work,
        Func<double[], bool>? isSettled = null
    )
    {
        Resampling.Validate(draws);
        Sieve sieve = Sieve.Fit(fit, seed, work);
        void Measure(FittedSeries series, Span<double> values)
        {
            double h = BandwidthFor(series, bandwidth, work.Serial);
            for (int s = 0; s < statistics.Count && h > 0; s++)
            {
                values[s] = statistics[s].Pivot(statistics[s].Evaluate(series.Pairs, h), series.Pairs.Diagonal, h);
            }
        }

        double[][] drawn = Resampling.Run(sieve, statistics.Count, () => Measure, draws, seed, work, isSettled);
        ReferenceDistribution[] references =
        [
            .. drawn.Select(
                (values, s) => new ReferenceDistribution(values, statistics[s].IsTwoSided, isBootstrap: true)
            ),
        ];
        Resampling.RequireMostlyDefined(
            references.Max(reference => reference.Undefined),
            draws,
            fit.Model.Name,
            Resampling.DomainAdvice + " -Method Subsampling needs no draws."
        );
        return (sieve, references);
    }

    /// <summary>A rule that depends on the data is applied to each draw, as it was to the sample.</summary>
    private static double BandwidthFor(FittedSeries series, Bandwidth observed, Work work)
    {
        Sample Drawn() => new(series.X, [.. series.X.Zip(series.Residuals, (x, u) => series.Fit.Curve.ValueAt(x) + u)]);
        return observed.Rule switch
        {
            BandwidthRule.Spread => Bandwidth.BySpread(series.X, observed.Exponent!.Value),
            BandwidthRule.Lcv => LcvSearch.Run(Drawn(), new LcvSettings(), work).Bandwidth,
            _ => observed.Value,
        };
    }
}
