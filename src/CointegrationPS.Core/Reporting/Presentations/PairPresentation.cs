using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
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
                    Column.Number("ZScore", 8, 2),
                    Column.Number("HalfLife", 8, 3)
                )
                .Captioned(),
        ];

    public override string Title => pair.ToString();

    public override string Question => $"Do {pair.YName} and {pair.XName} move together?";

    public override string QuestionOfSeveral => "Which pairs move together?";

    public override int MostInReport => 25;

    public override IEnumerable<string> Notes => pair.Notes;

    public override (string Header, string Text)[] Overview =>
        [
            ("Pair", Title),
            ("Stands out", pair.Reject ? "yes" : "no"),
            ("Adjusted p", Show(pair.AdjustedPValue, 2)),
            ("Hedge ratio", Show(pair.Slope, 3)),
            ("Latest z-score", Show(pair.ZScore, 2)),
            ("Half-life", ResultText.Duration(Data, pair.HalfLife)),
        ];

    public override IEnumerable<FlatRow> Residuals =>
        ResultTables.Residuals(Data, nameof(ModelKind.Linear), Deviations, RelatedPair.StandardDeviationOf(Deviations));

    protected override Sample Data => field ??= pair.Data();

    private double[] Deviations => field ??= pair.Deviations();

    public override IEnumerable<Block> Caption()
    {
        string line = pair.OfX.Labels.XIsLogged
            ? "log(YName) = Intercept + Slope*log(XName)"
            : "YName = Intercept + Slope*XName";
        return [new Block.Paragraph($"{line}, by LeastSquares")];
    }

    public override IEnumerable<Block> Blocks()
    {
        string p = $"adjusted p = {Show(pair.AdjustedPValue, 2)}";
        string life = pair.HalfLife is null
            ? ""
            : $" In the data, half of a deviation was gone in {ResultText.Duration(Data, pair.HalfLife)}.";
        return
        [
            new Block.Paragraph(ResultText.Extent(Data), Quiet: true),
            pair.Reject
                ? new Block.Verdict(
                    "Stands out",
                    $"The two are cointegrated, even allowing for the search ({p}).",
                    "Supported"
                )
                : new Block.Verdict(
                    "Does not stand out",
                    $"A search of so many series could give as good a pair by chance ({p}), so the spread "
                        + "need not revert to its mean."
                ),
            new Block.Paragraph(
                $"{Data.Labels.YName} = {Show(pair.Intercept)} {(pair.Slope < 0 ? '-' : '+')} "
                    + $"{Show(Math.Abs(pair.Slope))}*{Data.Labels.XName}, by LeastSquares. "
                    + $"{ResultText.Standing(Data, pair.ZScore)}{life}"
            ),
            new Block.Figures(),
            new Block.Paragraph(
                $"Engle and Granger's t ratio is {Show(pair.Statistic, 3)}, with p = "
                    + $"{Show(pair.PValue, 2)} for this pair alone; the draws have seed {pair.Seed}. "
                    + "The best pairs of a search look tighter than they will be on new data.",
                Quiet: true
            ),
        ];
    }

    public override IEnumerable<PaperColumn> InPaper(Work work) => [PaperColumns.Of(pair)];

    public override Picture[] Pictures(Work work) =>
        [
            new(PlotKind.Spread, () =>
                TimeCharts.Spread(Data, Deviations, RelatedPair.StandardDeviationOf(Deviations))
            ),
            new(PlotKind.Series, () => TimeCharts.Series(Data)),
        ];
}
