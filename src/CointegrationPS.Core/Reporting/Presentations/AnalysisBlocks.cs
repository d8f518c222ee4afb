using CointegrationPS.Analysis;
using CointegrationPS.Breaks;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification;

namespace CointegrationPS.Reporting.Presentations;

/// <summary>What an analysis says: the answer, the estimates, the paper's test and the next step.</summary>
internal sealed class AnalysisBlocks(AnalysisResult result)
{
    private const int MostLines = 20;

    private bool WasTested => result.Finding.Kind != OutcomeKind.NotApplicable;

    private RegressionResult? Fit => result.Reported;

    private string Caption => $"{(result.Supported is null ? "Approximation" : "Estimates")} ({Fit!.Estimator})";

    public IEnumerable<Block> ForReport() =>
        [
            .. Answer(),
            .. WasTested ? [new AnalysisTestBlocks(result).DecidingTests()] : Array.Empty<Block>(),
            new Block.Figures(2),
            .. Fit is null ? [] : FitPresentation.Estimates(Fit).Prepend(new Block.Heading(Caption)),
            .. result.Changed
                ? new RegimePresentation(result.Regimes[0]).Blocks().Skip(1).Where(block => block is not Block.Figures)
                : [],
            .. Dynamics(),
            .. NextSteps(),
            .. WasTested && result.NextSteps.Any(step => step[0] != '#')
                ? [new Block.Paragraph(Advice.Cost(result.Alpha), Quiet: true)]
                : Array.Empty<Block>(),
            .. WasTested ? new AnalysisTestBlocks(result).Compared() : [],
        ];

    /// <summary>With as much of the estimates as fits on a screen.</summary>
    public IEnumerable<Block> ForConsole(Page page)
    {
        Block[] end = [.. Dynamics(), .. PapersTest(), Footer(), .. NextSteps()];
        Block[][] versions =
        [
            .. EverShorterEstimates().Select(estimates => (Block[])[.. Answer(), .. estimates, .. end]),
        ];
        return versions.FirstOrDefault(blocks => page.Of(blocks).Split('\n').Length <= MostLines, versions[^1]);
    }

    private Block[] Answer()
    {
        string headline = (result.Finding.Headline ?? Headline()) + (result.Borderline ? " (borderline)" : "");
        return
        [
            new Block.Paragraph(ResultText.Heading(result.Sample, result.Focus?.Tested.Fitted), Quiet: true),
            new Block.Verdict(headline, result.Finding.Explanation, result.Outcome),
        ];
    }

    private string Headline() =>
        (result.Finding.Kind, result.RelationShown) switch
        {
            (OutcomeKind.Supported, _) => $"Cointegrated, and {result.SupportedModel} is Supported",
            (OutcomeKind.Rejected, true) => "Cointegrated, but the form is Rejected",
            (OutcomeKind.Inconclusive, true) => "A long-run relation, but its form is Inconclusive",
            (OutcomeKind.NotApplicable, _) => result.Outcome,
            _ => $"{result.Outcome}: no long-run relation is shown",
        };

    private IEnumerable<Block[]> EverShorterEstimates()
    {
        if (Fit is not RegressionResult fit)
        {
            yield return result.Changed ? [Regimes()] : [];
            yield return [];
            yield break;
        }

        Block heading = new Block.Heading(Caption);
        yield return [heading, .. FitPresentation.Estimates(fit)];

        // A curve's coefficients mean nothing alone, and seasons and impulses matter least.
        (FittedModel model, int ofCurve) = (fit.FittedModel, fit.FittedModel.Curve.Coefficients.Length);
        Block[] turningPoints = [.. FitPresentation.TurningPoints(fit)];
        TermEstimate[] curve = fit.IsSpline ? [] : [.. fit.Terms.Take(ofCurve).Skip(model.Curve.Degree > 0 ? 1 : 0)];
        TermEstimate[] others =
        [
            .. fit
                .Terms.Skip(ofCurve)
                .Where((_, term) => model.Terms[term].Kind is not (TermKind.Season or TermKind.Impulse)),
        ];
        Block Partly(int count) =>
            new Block.Paragraph($"{Caption}, {curve.Length + count} of {fit.Terms.Count} terms (all: Models.Fit):");
        Block Grid(int count) =>
            FitPresentation.TermGrid([.. curve, .. others.Take(count)], fit.Model, fit.Sample, fit.Alpha);
        if (fit.IsSpline)
        {
            Block shape = new Block.Paragraph($"{Caption}: {fit.Shape}");
            yield return others is [] ? [shape] : [shape, Grid(others.Length)];
            yield return [shape];
            yield break;
        }

        Block equation = new Block.Paragraph($"{fit.Equation}, by {fit.Estimator}");
        yield return [equation, Grid(others.Length), .. turningPoints];
        yield return [Partly(others.Length), Grid(others.Length), .. turningPoints];
        for (int count = others.Length; count >= 0; count--)
        {
            yield return [Partly(count), Grid(count)];
        }

        yield return [equation];
    }

    private Block.Grid Regimes()
    {
        static string[] Cells(RelationRegime regime) =>
            [
                $"From {regime.Sample.TimeAt(0)}",
                regime.RelationPValue is not double p ? "too short"
                : regime.Own.Evidence is { Returns: true, IsShown: false } ? "not due to x"
                : ResultText.Cointegration(regime.RelationShown, p),
                .. new[] { regime.Slope, regime.SlopeLower, regime.SlopeUpper }.Select(value =>
                    regime.RelationShown ? ResultText.Number(value, 3) : ""
                ),
                ResultText.Duration(regime.Sample, regime.HalfLife),
            ];
        return new(
            [
                "Regime",
                "Cointegration",
                result.History!.Fit.Curve.Degree == 1 ? "Slope" : "Slope at its mean x",
                $"{ShowPercent(1 - result.Alpha)} from",
                "to",
                "Half-life",
            ],
            [.. result.Regimes.Select(Cells)]
        );
    }

    /// <summary>How deviations die out or, without a relation, how the changes move together.</summary>
    private Block[] Dynamics()
    {
        string? text =
            Fit is not null
                ? ErrorCorrectionPresentation.HalfLife(
                    result.Sample,
                    result.HalfLife,
                    result.HalfLifeLower,
                    result.HalfLifeUpper,
                    result.Alpha
                )
            : result is { RelationShown: false, Changed: false, ShortRun: TermEstimate slope } ? ShortRun(slope)
            : null;
        return text is null ? [] : [new Block.Paragraph(text)];
    }

    private string ShortRun(TermEstimate slope)
    {
        SeriesLabels labels = result.Sample.Labels;
        string size = Show(slope.Estimate, 3);
        string claim = labels is { XIsLogged: true, YIsLogged: true }
            ? $"the elasticity of {labels.YName} to {labels.XName} is {size}"
            : $"a change of 1 in {labels.XName} goes with one of {size} in {labels.YName}";
        return $"In the short run, {claim} ({ShowPercent(1 - result.Alpha)} interval "
            + $"{ResultText.Number(slope.Lower, 3)} to "
            + $"{ResultText.Number(slope.Upper, 3)}). That needs no cointegration, and says nothing of "
            + "levels or of cause.";
    }

    private Block[] PapersTest()
    {
        if (!WasTested || new Comparison(result.Focus!, Work.OnAllCores).SnuSubsampling is not KernelTestResult test)
        {
            return [];
        }

        string caution = test.Reject ? "it often rejects true forms" : "it decides nothing here";
        return
        [
            new Block.Paragraph($"The paper's SNU test of {test.Model}: {test.PValuePhrase} ({caution}).", Quiet: true),
        ];
    }

    private Block.Paragraph Footer()
    {
        string notes = result.Notes.Count == 0 ? "" : $" Notes has {ShowCount(result.Notes.Count, "caution")}.";
        return new($"Seed {result.Seed}.{notes}", Quiet: true);
    }

    private Block[] NextSteps() =>
        result.NextSteps.Count == 0 ? [] : [new Block.Heading("What to try"), new Block.Code(result.NextSteps)];
}
