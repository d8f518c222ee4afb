using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>The checks before the tests, the tests of each candidate form, and the coefficients after them.</summary>
internal sealed class SeriesAnalysis(Sample sample, AnalysisSettings settings, Work work)
{
    private const int StepsPerModel = 3;
    private readonly List<string> _notes = [];
    private int _stepsBegun;

    /// <summary>Holm's step-down adjustment, for each candidate form across the groups.</summary>
    public static AnalysisResult[] AdjustAcrossGroups(IReadOnlyList<AnalysisResult> results)
    {
        double Holm(int model, double p) =>
            results
                .Select(result => result.Models[model].PValue)
                .Order()
                .Select((other, rank) => other <= p ? Math.Min(1, (results.Count - rank) * other) : 0)
                .Max();

        return
        [
            .. results.Select(result =>
                result with
                {
                    GroupCount = results.Count,
                    Models = result
                        .Models.Select((model, index) => model with { AdjustedPValue = Holm(index, model.PValue) })
                        .ToList()
                        .AsReadOnly(),
                }
            ),
        ];
    }

    public AnalysisResult Run()
    {
        sample.RequireUsable(SieveBootstrap.Shortest, "the analysis");
        LcvResult lcv = LcvSearch.Run(sample, new LcvSettings(), NextStep());
        Bandwidth byLcv = new(lcv.Bandwidth, BandwidthRule.Lcv, null, lcv.OwnNotes);
        Bandwidth forBootstrap = settings.Bandwidth is { Rule: BandwidthRule.Lcv, Exponent: null }
            ? byLcv
            : settings.Bandwidth.Resolve(sample, BandwidthRule.Spread, work);
        Bandwidth forSubsampling = settings.Bandwidth is { Fixed: null, Rule: null } ? byLcv : forBootstrap;
        ModelAnalysis[] models = [.. settings.Candidates.Select(model => Analyse(model, forBootstrap, forSubsampling))];
        AnalysisResult result = new(sample, settings)
        {
            Models = models.AsReadOnly(),
            Lcv = lcv,
            UnitRoot = Optional("The unit-root test", () =>
                DickeyFuller.TestX(sample, Trend.Constant, null, settings.Alpha, work)
            ),
            Stationarity = Optional("The KPSS test", () =>
                Kpss.Test(sample, Trend.Constant, null, Math.Clamp(settings.Alpha, 0.01, 0.1))
            ),
            Memory = Optional("The memory estimate", () =>
                WhittleEstimator.Run(sample, longMemory: false, asPublished: false, NextStep())
            ),
        };
        return result with { OwnNotes = [.. result.Focus.SnuBootstrap.OwnNotes, .. _notes] };
    }

    private ModelAnalysis Analyse(IRegressionModel model, Bandwidth forBootstrap, Bandwidth forSubsampling)
    {
        ModelFit fit = ModelFit.ForTesting(sample, model, work);
        SnuStatistic snu = new();
        MhmStatistic mhm = new(new MemorySetting(), new BiasBlocks());
        KernelTestResult[] bootstrap = new KernelTests(fit, forBootstrap, settings.Alpha, NextStep()).ByBootstrap(
            [snu, mhm],
            settings.Draws,
            settings.Seed
        );
        KernelTests Subsampling() => new(fit, forSubsampling, settings.Alpha, NextStep());
        RegressionResult? modified =
            model is PolynomialModel
                ? Optional("Fully modified estimation", () =>
                    RegressionEstimation.Run(fit, new EstimatorSettings(Estimator.FullyModified, settings.Alpha))
                )
                : null;
        return new ModelAnalysis(
            modified ?? RegressionEstimation.Run(fit, new EstimatorSettings(Estimator.LeastSquares, settings.Alpha)),
            bootstrap[0],
            bootstrap[1]
        )
        {
            AdjustedPValue = bootstrap[0].PValue,
            SnuSubsampling = Optional($"SNU subsampling of {model.Name}", () =>
                Subsampling().BySubsampling(snu, new BlockSettings(), settings.BlockSize)
            ),
            MhmSubsampling = Optional($"MHM subsampling of {model.Name}", () =>
                Subsampling().BySubsampling(mhm, new BlockSettings(), settings.BlockSize)
            ),
            Cointegration = Optional($"The test of the residuals of {model.Name}", () =>
                DickeyFuller.TestResiduals(fit, settings.Alpha, work)
            ),
            Portmanteau = Optional($"The portmanteau test of {model.Name}", () =>
                new Portmanteau(fit, 1, asPublished: false, work).Test(null, settings.Alpha)
            ),
        };
    }

    /// <summary>A side result that these data do not allow must not cost the user the verdict.</summary>
    private T? Optional<T>(string part, Func<T> compute)
        where T : Result
    {
        try
        {
            return compute();
        }
        catch (CointegrationException exception)
            when (exception.Id is ErrorId.DeterministicSeries or ErrorId.UndefinedStatistic or ErrorId.ExactFit)
        {
            _notes.Add($"{part} was left out. {exception.Message}");
            return null;
        }
    }

    private Work NextStep()
    {
        double steps = 2 + (StepsPerModel * settings.Candidates.Count);
        _stepsBegun++;
        return work.Part("Analysing", (_stepsBegun - 1) / steps, _stepsBegun / steps);
    }
}
