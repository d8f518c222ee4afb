using CointegrationPS.Specification;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Simulation.Studies;

/// <summary>One test with one set of tuning values: it gives a statistic and a p-value in each replication.</summary>
internal sealed record StudyCell(
    SpecificationTest Test,
    TestMethod? Method,
    BlockSettings? Blocks = null,
    double? BlockFactor = null,
    BlockLength? Block = null,
    int? Lag = null
)
{
    /// <summary>The order of the cells is part of the checkpoint format.</summary>
    public static StudyCell[] All(Study study, int length) =>
        [
            .. study.Tests.SelectMany(test =>
                test == SpecificationTest.Portmanteau
                    ? study
                        .Lags.DefaultIfEmpty(Portmanteau.DefaultLag(length, study.ArOrder))
                        .Select(lag => new StudyCell(test, null, Lag: lag))
                    : study.Methods.SelectMany(method =>
                        method switch
                        {
                            TestMethod.Subsampling => Subsampled(study, test, length),
                            TestMethod.Normal when test != SpecificationTest.Snu => [],
                            _ => [new StudyCell(test, method)],
                        }
                    )
            ),
        ];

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
