using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Simulation.Studies;

/// <summary>
/// The tests of one simulated series, by the code behind the Test- cmdlets. They share its fit, blocks and draws.
/// </summary>
internal sealed class ReplicationTests(Study study, IFormTest[] tests, Lazy<ModelFit> fit, long seed, Work work)
{
    private readonly IStatistic[] _statistics = [.. tests.OfType<IStatistic>()];
    private readonly Dictionary<BlockSettings, Subsampler> _subsamplers = [];

    private ObservedStatistics Observed =>
        field ??= new(fit.Value, study.Bandwidth.Resolve(fit.Value.Net, BandwidthRule.Power, work), work);

    private ReferenceDistribution[] Draws => field ??= Draw();

    public (double Statistic, double PValue) Evaluate(IFormTest test, StudyCell cell)
    {
        if (test is ISelfCalibratedTest own)
        {
            return own.Decide(fit.Value, cell.Lag, seed, study.PerReplication ? 1 : study.Alphas.Max(), work);
        }

        IStatistic statistic = (IStatistic)test;
        int place = Array.IndexOf(_statistics, statistic);
        if (cell.Method == TestMethod.Bootstrap)
        {
            double pivot = Observed.ForBootstrap(statistic);
            return (pivot, Draws[place].PValue(pivot));
        }

        double value = Observed.ForSubsampling(statistic);
        if (cell is not { Blocks: BlockSettings blocks, Block: BlockLength length })
        {
            return (value, KernelTests.NormalPValue(value));
        }

        if (!_subsamplers.TryGetValue(blocks, out Subsampler? subsampler))
        {
            subsampler = new Subsampler(fit.Value, Observed.Bandwidth, blocks, _statistics, work, study.AsPublished);
            _subsamplers[blocks] = subsampler;
        }

        return (value, subsampler.Calibrate(place, length).Reference.PValue(value));
    }

    private ReferenceDistribution[] Draw()
    {
        DrawPlan plan = new(study.Draws, seed, study.PerReplication ? 1 : study.Alphas.Max());
        Func<double[], bool>? stop = _statistics.All(Observed.IsDefined)
            ? EarlyStop.For(plan, [.. _statistics.Select(Observed.ForBootstrap)], s => _statistics[s].IsTwoSided)
            : null;
        return SieveBootstrap
            .Run(fit.Value, Observed.Bandwidth, _statistics, study.Draws, seed, work.Serial, stop)
            .References;
    }
}
