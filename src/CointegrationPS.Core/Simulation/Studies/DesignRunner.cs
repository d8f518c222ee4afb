using System.Runtime.InteropServices;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Simulation.Studies;

/// <summary>
/// Runs every cell of a study on one simulated series, with the code behind the Test- cmdlets. Safe to share between
/// threads.
/// </summary>
internal sealed class DesignRunner
{
    private readonly Study _study;
    private readonly SeriesGenerator _generator;
    private readonly SpecificationTest[] _kernelTests;
    private readonly IKernelStatistic[] _statistics;

    /// <summary>
    /// Refuses impossible settings now, so that they are not counted as undefined replications later.
    /// </summary>
    public DesignRunner(Study study, SeriesDesign design, Work work)
    {
        (_study, Design, _generator) = (study, design, new SeriesGenerator(design, work));
        _kernelTests = [.. study.Tests.Where(test => test != SpecificationTest.Portmanteau)];
        _statistics =
        [
            .. _kernelTests.Select(
                IKernelStatistic (test) =>
                    test == SpecificationTest.Snu
                        ? new SnuStatistic()
                        : new MhmStatistic(design.Memory, study.Bias, study.WeightRange)
            ),
        ];
        Cells = StudyCell.All(study, design.Length);
        Require.NotBoth(
            study.Tests.Any(test => Cells.All(cell => cell.Test != test)),
            "-Method Normal alone",
            "-Test Mhm"
        );

        int shortest = Cells.Any(cell => cell.Method == TestMethod.Bootstrap)
            ? SieveBootstrap.Shortest
            : ModelFit.ShortestForTests;
        Require.Between(
            "Length",
            design.Length,
            Math.Max(shortest, Model.ParameterNames.Count + 4),
            Sample.MaximumLength,
            ErrorId.TooFewPoints
        );
        Require.That(design.Sigma > 0, "Sigma", design.Sigma, "above 0 in a study");
        Model.TrueCurve(0);
        foreach (StudyCell cell in Cells)
        {
            if (cell is { Blocks: BlockSettings blocks, Block: BlockLength length })
            {
                Subsampler.Validate(length.Size, design.Length, Model, blocks, "The block size from BlockFactor");
                if (cell.Test == SpecificationTest.Mhm && study.Bias is not null)
                {
                    Subsampler.BiasLengths(study.Bias, design.Length, Model, blocks, study.AsPublished);
                }
            }
            else if (cell.Lag is int lag)
            {
                Portmanteau.Validate(design.Length, study.ArOrder, lag);
            }
        }
    }

    public SeriesDesign Design { get; }

    public IRegressionModel Model => _generator.Model;

    public StudyCell[] Cells { get; }

    /// <summary>The seed with which -Method Bootstrap repeats a replication's draws.</summary>
    public static long BootstrapSeed(long seed, int replication) =>
        (long)(new RandomStream(seed, StreamPurpose.ReplicationSeed, replication).NextBits() >> 12);

    /// <summary>A statistic and a p-value for each cell in turn, both NaN where the test is undefined.</summary>
    public double[] Run(int replication, Work work)
    {
        double[] outcomes = new double[2 * Cells.Length];
        Lazy<ModelFit> fit = new(() =>
            ModelFit.ForTesting(_generator.Generate(_study.Seed, replication, work).Sample, Model, work)
        );
        Lazy<ObservedStatistics> observed = new(() =>
            new ObservedStatistics(
                fit.Value,
                _study.Bandwidth.Resolve(fit.Value.Sample, BandwidthRule.Power, work),
                work
            )
        );
        Lazy<Portmanteau> portmanteau = new(() => new Portmanteau(fit.Value, _study.ArOrder, _study.AsPublished, work));
        Lazy<ReferenceDistribution[]> draws = new(() => Draw(observed.Value, replication, work));
        Dictionary<BlockSettings, Subsampler> subsamplers = [];

        (double Statistic, double PValue) Evaluate(StudyCell cell)
        {
            if (cell.Lag is int lag)
            {
                return portmanteau.Value.Evaluate(lag);
            }

            int s = Array.IndexOf(_kernelTests, cell.Test);
            double value =
                cell.Method == TestMethod.Bootstrap
                    ? observed.Value.ForBootstrap(_statistics[s])
                    : observed.Value.ForSubsampling(_statistics[s]);
            if (cell.Blocks is null)
            {
                return (
                    value,
                    cell.Method == TestMethod.Bootstrap ? draws.Value[s].PValue(value) : KernelTests.NormalPValue(value)
                );
            }

            Subsampler subsampler = CollectionsMarshal.GetValueRefOrAddDefault(subsamplers, cell.Blocks, out _) ??=
                new Subsampler(fit.Value, observed.Value.Bandwidth, cell.Blocks, _statistics, work, _study.AsPublished);
            return (value, subsampler.Calibrate(s, cell.Block!.Value).Reference.PValue(value));
        }

        for (int c = 0; c < Cells.Length; c++)
        {
            try
            {
                (outcomes[2 * c], outcomes[(2 * c) + 1]) = Evaluate(Cells[c]);
            }
            catch (CointegrationException exception)
                when (exception.Id
                        is ErrorId.UndefinedStatistic
                            or ErrorId.ExactFit
                            or ErrorId.SingularFit
                            or ErrorId.NotConverged
                            or ErrorId.OutsideModelDomain
                            or ErrorId.ConstantSeries
                )
            {
                outcomes.AsSpan(2 * c, 2).Fill(double.NaN);
            }
        }

        return outcomes;
    }

    private ReferenceDistribution[] Draw(ObservedStatistics observed, int replication, Work work)
    {
        EarlyStop? stop =
            _study.PerReplication || !_statistics.All(observed.IsDefined)
                ? null
                : new(_statistics, [.. _statistics.Select(observed.ForBootstrap)], _study.Alphas.Max(), _study.Draws);
        return SieveBootstrap
            .Run(
                observed.Fit,
                observed.Bandwidth,
                _statistics,
                _study.Draws,
                BootstrapSeed(_study.Seed, replication),
                work.Serial,
                stop
            )
            .References;
    }
}
