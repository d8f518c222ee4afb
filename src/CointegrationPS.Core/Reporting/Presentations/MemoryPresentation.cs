using CointegrationPS.Reporting.Views;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class MemoryPresentation(MemoryResult memory) : Presentation(memory)
{
    public static View[] Views =>
        [
            View.Table<MemoryResult>(
                    "Memory",
                    Column.Left("Group", 11),
                    Column.Left("Model", 7),
                    Column.Number("D", 7, 3),
                    Column.Number("DStandardError", 10, 2, "Std. error"),
                    Column.Number("Lambda", 9, 3),
                    Column.Number("LambdaStandardError", 10, 3, "Std. error"),
                    Column.Left("OnBoundary", 10)
                )
                .Captioned(),
        ];

    public override IEnumerable<Block> Caption() =>
        [new Block.Paragraph($"Series: {ResultText.SharedName(memory.Sample, 0)}")];
}
