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
    /// <summary>The type name that selects the view of a hold-out.</summary>
    public const string WithHoldOut = "CointegrationPS.Screening.RelatedPairWithHoldOut";

    private const string Within = "Held out, within 2 s.d.";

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
            View.Table<RelatedPair>(
                    "HeldOutPair",
                    Column.Left("YName", 10),
                    Column.Left("XName", 10),
                    Column.Number("AdjustedPValue", 10, 3, "Adjusted p"),
                    Column.Number("HeldOutShare", 12, 2),
                    Column.Left("HeldOutStatus", 13),
                    Column.Left("Reject", 6),
                    Column.Number("Slope", 11, 4)
                )
                .Captioned() with
            {
                TypeName = WithHoldOut,
            },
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
            .. HeldOutFigures,
        ];

    public override IEnumerable<FlatRow> Residuals =>
        ResultTables.Residuals(Data, nameof(ModelKind.Linear), Deviations, RelatedPair.StandardDeviationOf(Deviations));

    protected override Sample Data => field ??= pair.Data();

    private double[] Deviations => field ??= pair.Deviations();

    private HoldOut? HeldOut => field ??= pair.HeldOut();

    /// <summary>
    /// Blank for a pair without such points, so that it fits in one table with the others of its screen.
    /// </summary>
    private (string, string)[] HeldOutFigures =>
        (pair.WholeX ?? pair.WholeY) is null
            ? []
            : [(Within, HeldOut is null ? "" : Show(HeldOut.Share, 2)), ("Held-out status", HeldOut?.Status ?? "")];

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
                    + $"{Show(Math.Abs(pair.Slope))}*{Control.AsFactor(Data.Labels.XName)}, by LeastSquares. "
                    + $"{ResultText.Standing(Data, pair.ZScore)}{life}"
            ),
            .. HeldOut is null
                ? Array.Empty<Block>()
                :
                [
                    new Block.Paragraph(
                        $"Held out: {ResultText.Extent(HeldOut.Later)}. Of these, "
                            + $"{Show(100 * HeldOut.Share, 2)}% are within two standard deviations of the line, "
                            + $"and a watch would say {HeldOut.Status}."
                    ),
                ],
            new Block.Figures(),
            new Block.Paragraph(
                $"Engle and Granger's t ratio is {Show(pair.Statistic, 3)}, with p = "
                    + $"{Show(pair.PValue, 2)} for this pair alone; the draws have seed {pair.Seed}. "
                    + "The best pairs of a search look tighter than they will be on new data.",
                Quiet: true
            ),
        ];
    }

    public override IEnumerable<PaperColumn> InPaper(Work work) =>
        [PaperColumns.Of(pair) with { Figures = HeldOutFigures }];

    public override Picture[] Pictures(Work work) =>
        [new(PlotKind.Spread, Spread), new(PlotKind.Series, () => TimeCharts.Series(HeldOut?.All ?? Data))];

    /// <summary>The bands of the sample go on through any held-out points.</summary>
    private Chart Spread()
    {
        double unit = RelatedPair.StandardDeviationOf(Deviations);
        Chart chart = TimeCharts.Spread(HeldOut?.All ?? Data, HeldOut?.Deviations ?? Deviations, unit);
        chart.Title += HeldOut is null ? "" : $", held out from {HeldOut.Later.TimeAt(0)}";
        return chart;
    }
}
