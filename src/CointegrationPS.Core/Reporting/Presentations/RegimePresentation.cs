using CointegrationPS.Breaks;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class RegimePresentation(RelationRegime row) : Presentation(row)
{
    private readonly RegimeHistory _history = row.History;

    public static View[] Views =>
        [
            View.Blocks<RelationRegime>("History", nameof(RelationRegime.From), withNotes: false),
            View.Table<RelationRegime>(
                "Regimes",
                Column.Time("From", 10),
                Column.Time("To", 10),
                Column.Left("Change", 6),
                Column.Number("ChangePValue", 7, 2, "ChangeP"),
                Column.Left("RelationShown", 8, "Relation"),
                Column.Number("RelationPValue", 9, 2, "RelationP"),
                Column.Computed(
                    "Slope",
                    8,
                    $"if ($_.RelationShown) {{ {View.Text}::Number($_.Slope, 4) }}",
                    isRight: true
                ),
                Column.Left("Group", 10)
            ),
        ];

    public override string Title => InGroup(row.Group, $"Regimes of {row.Model}");

    public override object Whole => _history;

    public override string Question => $"When did {Data.Labels.YName} follow {Data.Labels.XName}, and does it today?";

    public override string QuestionOfSeveral => "When did the relations hold, and do they today?";

    public override (string Header, string Text)[] Overview
    {
        get
        {
            RelationRegime latest = _history.Rows()[^1];
            return
            [
                ("Series", Title),
                ("Changes", $"{_history.Changes.Length}"),
                ("Latest regime from", latest.Sample.TimeAt(0).ValueText),
                ("Cointegration", ResultText.Cointegration(latest.RelationShown)),
                ("Slope", latest.RelationShown ? ResultText.Number(latest.Slope, 3) : ""),
            ];
        }
    }

    public override IEnumerable<string> Notes => row.Notes;

    public override FlatRow Summary => new FlatRow().With(row, "Group", "From", "To", "N", "Change", "RelationShown");

    public override IEnumerable<FlatRow> Coefficients =>
        Fits.SelectMany(fit => ResultTables.Coefficients(fit, ("From", row.From), ("To", row.To)));

    protected override IEnumerable<RegressionResult> Fits => row.Fit is null ? [] : [row.Fit];

    protected override Sample Data => _history.Fit.Sample;

    private string Heading =>
        ResultText.Heading(Data, _history.Fit.Fitted)
        + (
            _history.Regimes.Select(regime => regime.Fit?.Estimator).OfType<string>().Distinct().ToArray()
                is [_, ..] estimators
                ? $", by {ShowList(estimators)}"
                : ""
        );

    private Block[] Model =>
        _history.Fit is { Terms: [], Curve.Degree: 1 }
            ? []
            : [new Block.Paragraph($"In each regime, {Data.Labels.YName} is {_history.Fit.Description}.")];

    public override IEnumerable<Block> OwnBlocks()
    {
        Block[] heading = row.Place == 0 ? [new Block.Heading(Heading), .. Model] : [];
        Block[] today =
            row.Place == _history.Changes.Length ? [new Block.Verdict(null, RegimeWords.Today(_history))] : [];
        return [.. heading, .. Told(row), .. today];
    }

    public override IEnumerable<Block> Blocks() =>
        [
            new Block.Paragraph(Heading, Quiet: true),
            new Block.Verdict(null, RegimeWords.Today(_history)),
            .. Model,
            .. _history.Rows().SelectMany(Told),
            new Block.Figures(),
            .. _history
                .Regimes.Where(regime => regime.IsShown && regime.Fit is not null)
                .SelectMany(regime =>
                    FitPresentation.Estimates(regime.Fit!).Prepend(new Block.Heading(ResultText.Extent(regime.Sample)))
                ),
            new Block.Paragraph(
                $"The level is {ShowPercent(_history.Alpha)}. The p-values allow for the search, and come "
                    + $"from {_history.Draws} bootstrap draws with seed {_history.Seed}.",
                Quiet: true
            ),
        ];

    public override IEnumerable<PaperColumn> InPaper(Work work) => [PaperColumns.Of(row)];

    public override Picture[] Pictures(Work work) =>
        [
            new(PlotKind.Break, () => TimeCharts.Regimes(_history)),
            new(PlotKind.Fit, () =>
                SeriesCharts.Regimes(
                    Data,
                    [.. _history.Regimes.Select(regime => ($"From {regime.Sample.TimeAt(0)}", regime.Fit))]
                )
            ),
        ];

    public override Picture[]? PicturesWith(IReadOnlyList<object> all, Work work) =>
        all.All(other => other is RelationRegime regime && ReferenceEquals(regime.History, _history))
            ? Pictures(work)
            : null;

    private static IEnumerable<Block> Told(RelationRegime regime) =>
        new[] { RegimeWords.Opening(regime), RegimeWords.Course(regime) }
            .OfType<string>()
            .Select(text => new Block.Paragraph(text));
}
