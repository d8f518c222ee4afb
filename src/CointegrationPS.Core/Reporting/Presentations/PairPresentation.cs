using CointegrationPS.Reporting.Views;
using CointegrationPS.Screening;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class PairPresentation(RelatedPair pair) : Presentation(pair)
{
    public static View[] Views =>
        [
            View.Table<RelatedPair>(
                "RelatedPair",
                Column.Left("YName", 14),
                Column.Left("XName", 14),
                Column.Number("AdjustedPValue", 10, 3, "Adjusted p"),
                Column.Left("Reject", 6),
                Column.Number("Slope", 11, 4),
                Column.Number("HalfLife", 8, 3),
                Column.Number("Statistic", 9, 3)
            ),
        ];

    public override IEnumerable<string> Notes => pair.Notes;
}
