using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Simulation.Studies;

/// <summary>Runs every cell of a study on the series of one design. Safe to share between threads.</summary>
internal sealed class DesignRunner
{
    private readonly Study _study;
    private readonly SeriesGenerator _generator;
    private readonly IFormTest[] _tests;
    private readonly StudyCell[] _cells;

    /// <summary>
    /// Refuses impossible settings now, so that they are not counted as undefined replications later.
    /// </summary>
    public DesignRunner(Study study, SeriesDesign design, Work work)
    {
        (_study, _generator) = (study, new SeriesGenerator(design, work));
        (_tests, _cells) = (study.TestsFor(design), StudyCell.All(study, design));
        foreach (SpecificationTest test in study.Tests)
        {
            Require.NotBoth(
                _cells.All(cell => cell.Test != test),
                $"-Method {string.Join(", ", study.Methods)} alone",
                $"-Test {test}"
            );
        }

        int parameters = _generator.CountParameters();
        int shortest = _cells.Any(cell => cell.Method == TestMethod.Bootstrap) ? Resampling.Shortest : 0;
        Require.Between(
            "Length",
            design.Length,
            Math.Max(shortest, ModelFit.ShortestFor(parameters)),
            Sample.MaximumLength,
            ErrorId.TooFewPoints
        );
        Require.That(design.Sigma > 0, "Sigma", design.Sigma, "above 0 in a study");
        _generator.Model.Curve.TrueCurve(0);
        Array.ForEach(_cells, cell => Validate(cell, design.Length, parameters));
    }

    /// <summary>The seed with which a Test- cmdlet repeats a replication's draws.</summary>
    public static long BootstrapSeed(long seed, int replication) =>
        (long)(new RandomStream(seed, StreamPurpose.ReplicationSeed, replication).NextBits() >> 12);

    /// <summary>A statistic and a p-value for each cell in turn, both NaN where the test is undefined.</summary>
    public double[] Run(int replication, Work work)
    {
        ModelFit Fit() =>
            ModelFit.ForTesting(_generator.Generate(_study.Seed, replication, work).Sample, _generator.Model, work);
        ReplicationTests tests = new(
            _study,
            _tests,
            new Lazy<ModelFit>(Fit),
            BootstrapSeed(_study.Seed, replication),
            work
        );
        double[] outcomes = new double[2 * _cells.Length];
        for (int c = 0; c < _cells.Length; c++)
        {
            try
            {
                (outcomes[2 * c], outcomes[(2 * c) + 1]) = tests.Evaluate(TestOf(_cells[c]), _cells[c]);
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

    private IFormTest TestOf(StudyCell cell) => _tests[Array.IndexOf(_study.Tests, cell.Test)];

    private void Validate(StudyCell cell, int length, int parameters)
    {
        (TestOf(cell) as ISelfCalibratedTest)?.Validate(length, parameters, cell.Lag);
        if (cell is { Blocks: BlockSettings blocks, Block: BlockLength block })
        {
            Subsampler.Validate(block.Size, length, parameters, blocks, "The block size from BlockFactor");
            if (TestOf(cell) is IStatistic { Bias: BiasBlocks line })
            {
                Subsampler.BiasLengths(line, length, parameters, blocks, _study.AsPublished);
            }
        }
    }
}
