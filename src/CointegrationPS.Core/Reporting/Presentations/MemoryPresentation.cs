using CointegrationPS.Reporting.Views;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class MemoryPresentation(MemoryResult memory) : Presentation(memory)
{
    public static View[] Views =>
        [
            View.Table<MemoryResult>(
                "Memory",
                Column.Left("Group", 13),
                Column.Left("Model", 7),
                Column.Number("D", 7, 3),
                Column.Number("DStandardError", 7, 2, "DError"),
                Column.Number("Lambda", 9, 3),
                Column.Number("LambdaStandardError", 11, 3, "LambdaError"),
                Column.Left("OnBoundary", 10)
            ),
        ];
}
