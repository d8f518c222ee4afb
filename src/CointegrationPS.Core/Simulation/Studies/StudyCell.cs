using CointegrationPS.Foundation;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Simulation.Studies;

/// <summary>One test with one set of tuning values: it gives a statistic and a p-value in each replication.</summary>
[Stored]
internal sealed record StudyCell(
    SpecificationTest Test,
    TestMethod? Method,
    BlockSettings? Blocks = null,
    double? BlockFactor = null,
    BlockLength? Block = null,
    int? Lag = null
)
{
    public bool IsSelfCalibrated { get; private init; }

    /// <summary>The order of the cells is part of the checkpoint format.</summary>
    public static StudyCell[] All(Study study, SeriesDesign design) =>
        [
            .. study
                .Tests.Zip(study.TestsFor(design))
                .SelectMany(entry => Of(entry.First, entry.Second, study, design.Length)),
        ];

    private static IEnumerable<StudyCell> Of(SpecificationTest name, IFormTest test, Study study, int length)
    {
        if (test is ISelfCalibratedTest own)
        {
            TestMethod? method = own.World is null ? null : TestMethod.Bootstrap;
            return own.LagsFor(length).Select(lag => new StudyCell(name, method, Lag: lag) { IsSelfCalibrated = true });
        }

        return study
            .Methods.Where(((IStatistic)test).Supports)
            .SelectMany(method =>
                method == TestMethod.Subsampling ? Subsampled(study, name, length) : [new StudyCell(name, method)]
            );
    }

    private static IEnumerable<StudyCell> Subsampled(Study study, SpecificationTest test, int length)
    {
        BlockLength usual = BlockLength.FromFactor(4, length, study.AsPublished);
        int defaultSize = BlockLength.Default(length);
        (double? Factor, BlockLength Length)[] sizes =
            study.BlockFactors.Length > 0
                ?
                [
                    .. study.BlockFactors.Select(factor =>
                        ((double?)factor, BlockLength.FromFactor(factor, length, study.AsPublished))
                    ),
                ]
                : [usual.Size == defaultSize ? (4, usual) : (null, new BlockLength(defaultSize))];
        IEnumerable<StudyCell> cells =
            from residual in study.Residuals
            from scope in study.FitScopes
            from size in sizes
            select new StudyCell(
                test,
                TestMethod.Subsampling,
                new BlockSettings(residual, scope, study.BlockCount, study.Thinned),
                size.Factor,
                size.Length
            );
        return cells;
    }
}
