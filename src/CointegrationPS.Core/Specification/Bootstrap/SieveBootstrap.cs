using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Bootstrap;

/// <summary>
/// The distribution of kernel statistics under the null, from series drawn from a <see cref="Sieve"/>.
/// </summary>
internal static class SieveBootstrap
{
    public const int DefaultDraws = 999;
    public const int Shortest = 20;
    public const int ShortestStudied = 30;

    public static void Validate(int draws) => Require.Between("Draws", draws, 1, 1_000_000);

    public static (Sieve Sieve, ReferenceDistribution[] References) Run(
        ModelFit fit,
        Bandwidth bandwidth,
        IReadOnlyList<IKernelStatistic> statistics,
        int draws,
        long seed,
        Work work,
        EarlyStop? stop = null
    )
    {
        Validate(draws);
        fit.Sample.RequireUsable(Shortest, "the bootstrap");
        Sieve sieve = Sieve.Fit(fit, seed, work);
        if (fit.Sample.IsRoundingNoise(Vectors.SumOfSquares(sieve.Eta), sieve.Eta.Length))
        {
            throw new CointegrationException(
                ErrorId.ExactFit,
                "The residuals follow an exact pattern, with no random error to resample."
            );
        }

        double[][] values = [.. statistics.Select(_ => new double[draws])];
        work.For("Bootstrapping", draws, () =>
        {
            SieveSampler sampler = new(fit, sieve, work);
            PairSummer summer = new(fit.Sample.Length, work);
            return draw =>
            {
                if (stop?.SettledAfter is not null)
                {
                    return;
                }

                bool drawn = sampler.TryDraw(new RandomStream(seed, StreamPurpose.BootstrapDraw, draw));
                double h = drawn ? BandwidthFor(sampler, fit, bandwidth, work.Serial) : double.NaN;
                if (drawn)
                {
                    summer.Load(sampler.X, sampler.Residuals);
                }

                for (int s = 0; s < statistics.Count; s++)
                {
                    values[s][draw] =
                        h > 0 ? statistics[s].Pivot(statistics[s].Evaluate(summer, h), summer.Diagonal, h) : double.NaN;
                }

                stop?.Record(values, draw);
            };
        });

        int made = stop?.SettledAfter ?? draws;
        ReferenceDistribution[] references =
        [
            .. values.Select(
                (drawn, s) => new ReferenceDistribution(drawn[..made], statistics[s].IsTwoSided, isBootstrap: true)
            ),
        ];
        return references.All(reference => reference.Undefined <= draws / 2)
            ? (sieve, references)
            : throw new CointegrationException(
                ErrorId.UndefinedStatistic,
                $"Over half of the {draws} draws left the domain of {Quote(fit.Model.Name)} "
                    + "or could not be fitted. Use -Method Subsampling, or transform x."
            );
    }

    /// <summary>A rule that depends on the data is applied to each draw, as it was to the sample.</summary>
    private static double BandwidthFor(SieveSampler sampler, ModelFit fit, Bandwidth observed, Work work) =>
        observed.Rule switch
        {
            BandwidthRule.Spread => Bandwidth.BySpread(sampler.X, observed.Exponent!.Value),
            BandwidthRule.Lcv => LcvSearch
                .Run(
                    new Sample(sampler.X, [.. sampler.X.Zip(sampler.Residuals, (x, u) => fit.Curve.ValueAt(x) + u)]),
                    new LcvSettings(),
                    work
                )
                .Bandwidth,
            _ => observed.Value,
        };
}
