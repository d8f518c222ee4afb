using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Adaptive;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Analysis;

/// <summary>A ruling in an economist's words: is there a relation, and has it this form?</summary>
internal sealed class Wording(AnalysisResult result, Ruling ruling, ChangeInquiry? changes, Work work)
{
    private const string Borderline = "This is borderline: another seed could give another outcome.";

    private readonly ModelAnalysis _focus = result.Models[ruling.Focus];
    private readonly RelationEvidence _evidence = result.Evidence;
    private readonly Sample _sample = result.Sample;

    private string Relation => RelationWords.Of(_evidence, _sample);

    public Finding Finding()
    {
        Finding finding = ruling.Kind switch
        {
            Ruling.Case.NotApplicable => Of(
                OutcomeKind.NotApplicable,
                _evidence.Role == Role.MereTrend ? AsIfXMattered() : null
            ),
            Ruling.Case.NoRelation => Of(
                OutcomeKind.Inconclusive,
                "So there is no verdict on the form.",
                _evidence.Returns ? null : WhyNot()
            ),
            Ruling.Case.ControlsMayCarryIt => Of(OutcomeKind.Inconclusive, "So there is no verdict on its form."),
            Ruling.Case.Supported => Supported(),
            Ruling.Case.EveryFormRejected => Approximated(),
            Ruling.Case.CurveOrChange => HistoryWords.CurveOrChange(changes!, _focus.Model),
            Ruling.Case.Changed => HistoryWords.Changed(result.History!),
            _ => Of(
                OutcomeKind.Inconclusive,
                "But no form is established.",
                Rejections(result.Models),
                "Under the others the relation is not shown, or the form could not be tested."
            ),
        };
        return finding with
        {
            Explanation = ruling.Borderline ? $"{finding.Explanation} {Borderline}" : finding.Explanation,
            Focus = ruling.Focus,
            Borderline = ruling.Borderline,
        };
    }

    private static string? Naming(IEnumerable<ModelAnalysis> candidates, Func<string, string> sentence) =>
        ShowList(candidates.Select(candidate => candidate.Model)) is { Length: > 0 } names ? sentence(names) : null;

    private static string? Rejections(IEnumerable<ModelAnalysis> candidates) =>
        Naming(candidates.Where(candidate => candidate.FormRejected), names => $"Rejected in the long run: {names}.");

    private Finding Of(OutcomeKind kind, params string?[] sentences) =>
        new(kind, string.Join(' ', sentences.Prepend(Relation).OfType<string>()), []);

    private Finding Supported()
    {
        ModelAnalysis[] simpler = [.. result.Models.Take(ruling.Focus)];
        string x = _sample.Labels.XName;
        return Of(
            OutcomeKind.Supported,
            _focus.Form is AdaptiveResult form
                ? Standing(form)
                : "Spline takes its shape from the data, so it has no form to test.",
            Rejections(simpler),
            _evidence.Role == Role.MayStandForTime
                ? $"{x} keeps so close to a trend that its effect cannot be told from that of time."
                : null,
            Naming(simpler.Where(candidate => candidate.Survives), names =>
                $"No relation with {x} is shown under {names}."
            ),
            result.Adjustments.Count == 0 ? null : Adjustment.WhoAdjusts(result.Adjustments)
        ) with
        {
            Candidate = ruling.Focus,
        };
    }

    private string Standing(AdaptiveResult form)
    {
        string p = ShowP(form.PValue, ReferenceDistribution.IsLeast(form.PValue, form.Draws), form.Alpha);
        return form.ShortRunOnly
            ? $"The data support {_focus.Model} as its long-run form: it is not rejected ({p}), and only "
                + "short-run movements depart from it."
            : $"The data support {_focus.Model}: its form is not rejected ({p}), which does not prove it.";
    }

    private Finding Approximated()
    {
        double misfit = result.Spline is RegressionResult spline
            ? Vectors.Minus(_focus.Fit.Residuals, spline.Residuals).PopulationStandardDeviation()
            : _focus.Rival.Misfit(_focus.Tested);
        return Of(
            OutcomeKind.Rejected,
            $"But it is not exactly in {(result.Models.Count == 1 ? "the" : "any")} form tried: "
                + $"{_focus.Model} departs from {(result.Spline is null ? _focus.Rival.Name : "a spline")} by about "
                + $"{Show(misfit, 2)} in the units of {_sample.Labels.YName}, whose standard deviation is "
                + $"{Show(Vectors.StandardDeviation(_sample.Y), 2)}."
        ) with
        {
            Misfit = misfit,
        };
    }

    /// <summary>Tells data that speak against a return from data that are too few to say.</summary>
    private string? WhyNot() =>
        _evidence.IsBound ? "The draws are too few to show one."
        : changes?.Clearest is Breaks.Change change
            ? $"Apart from any relation, {HistoryWords.Told(change, _sample)} ({ShowP(change.PValue)}), but no "
                + "regime shows one either."
        : result.Models.All(candidate => candidate.FormRejected)
            ? "A wider curve fits better, and a curve that is left out makes deviations last."
        : result.HalfLifeLower is not double least ? null
        : least >= _sample.Length ? "There is no sign of mean reversion: deviations outlast the whole series."
        : least > _sample.Length / 15.0
            ? $"There is no sign of mean reversion: the half-life of a deviation is at least {Time(least)}."
        : $"The data cannot tell: half of a deviation may be gone after as little as {Time(least)}, or never.";

    private string Time(double points) => _sample.Calendar.Duration(points);

    /// <summary>Two trends get no verdict, but theory may say that one drives the other.</summary>
    private string AsIfXMattered() =>
        $"If you know that {_sample.Labels.XName} matters, the test of a relation gives "
        + $"{ShowP(_evidence.OfResiduals!.Value)}."
        + CointegrationException.IfDataAllow(WithTrend);

    private string WithTrend()
    {
        RegressionModel model = _focus.Tested.Model;
        ModelFit trended = ModelFit.ForTesting(_sample, model with { Terms = model.Terms with { Trend = true } }, work);
        RegressionResult fit = RegressionEstimation.Run(trended, new(Estimator.LowFrequency, result.Alpha), work);
        Scores? scores = new RelationInquiry(result.Settings.Schedule, result.Seed, work).Draw([trended], new())[0];
        return $" With a trend in the model{(scores is null ? "" : $" it gives {ShowP(scores.PValue)}, and")} "
            + "the slope is "
            + $"{ShowEstimate(fit.Slope ?? double.NaN, fit.SlopeLower, fit.SlopeUpper, result.Alpha)}.";
    }
}
