using CointegrationPS.Cointegration;
using CointegrationPS.Data;

namespace CointegrationPS.Reporting.Presentations;

/// <summary>The estimates that Johansen's test and the bounds test bring, under the names of their series.</summary>
internal static class SystemBlocks
{
    public static Block[] Of(CointegrationResult test) =>
        test switch
        {
            { Ranks: { } ranks } => [.. Ranks(test, ranks), .. Vector(test)],
            { LongRun: { } longRun } =>
            [
                new Block.Grid(
                    ["Long run", "Coefficient"],
                    [.. test.VectorNames!.Skip(1).Zip(longRun, (name, value) => (string[])[name, Show(value)])]
                )
                {
                    StandsApart = true,
                },
            ],
            _ => [],
        };

    private static Block[] Ranks(CointegrationResult test, IReadOnlyList<RankTest> ranks)
    {
        static string[] Cells(RankTest rank) =>
            [
                $"At most {rank.Rank}",
                Show(rank.Eigenvalue),
                Show(rank.Trace),
                Show(rank.Largest),
                TestResult.TextOf(rank.PValue),
            ];
        string meaning =
            test.Rank == 0 ? "no relation is shown"
            : test.Rank == ranks.Count ? "every series is stationary by itself"
            : $"{ShowCount(test.Rank!.Value, "relation")} among {ranks.Count} series";
        return
        [
            new Block.Paragraph(
                $"{InGroup(test.Group, "The")} rank is {test.Rank}, with {ShowCount(test.Lag, "lag")}: {meaning}."
            ),
            new Block.Grid(["Rank", "Eigenvalue", "Trace", "Largest", "p of trace"], [.. ranks.Select(Cells)]),
        ];
    }

    private static Block[] Vector(CointegrationResult test)
    {
        string[] Cells(string name, int place) =>
            [name, Show(test.Vector![place]), place < test.Loadings!.Count ? Show(test.Loadings[place]) : ""];
        string caution = test.Rank == 0 ? " At rank 0 they may be chance." : "";
        return
        [
            new Block.Paragraph(
                "The first vector weighs the series into a deviation, and a loading is a series' next "
                    + $"change for each unit of it.{caution}"
            ),
            new Block.Grid(["Series", "Vector", "Loading"], [.. test.VectorNames!.Select(Cells)]),
        ];
    }
}
