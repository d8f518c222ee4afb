using CointegrationPS.Analysis;
using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Panels;

/// <summary>What the pooled tests say, and how to put it.</summary>
internal sealed class PanelRuling(PanelModel[] models, double alpha)
{
    public bool IsShown { get; } = models.Any(model => model.RelationPValue <= alpha);

    /// <summary>
    /// The simplest form that stands, else the widest with a relation, else the widest.
    /// </summary>
    public int Focus =>
        Array.IndexOf(models, Standing ?? models.LastOrDefault(model => model.RelationPValue <= alpha) ?? models[^1]);

    private PanelModel? Standing =>
        models.FirstOrDefault(model => model.RelationPValue <= alpha && !model.FormRejected);

    public (OutcomeKind Kind, string Reason) Finding(
        SeriesLabels labels,
        string[] controls,
        PanelMember[] members,
        bool returns
    )
    {
        bool hasControls = controls.Length > 0;
        string p = $"pooled p = {Show(models.Min(model => model.RelationPValue), 2)}";
        string[] shown = [.. members.Where(member => member.StandsOut(alpha)).Select(member => member.Group)];
        string alone =
            shown.Length == 0
                ? ""
                : $" But {ShowList(shown, 6)} {(shown.Length == 1 ? "shows" : "show")} a relation alone, "
                    + "even allowing for the number of series.";
        if (!returns)
        {
            return (
                OutcomeKind.Inconclusive,
                $"No long-run relation of {labels.YName} to {labels.XName} is shown in these {members.Length} "
                    + $"series as they stand ({p}). So nothing is said of its form, and the estimates may be spurious."
                    + alone
            );
        }

        if (!IsShown)
        {
            return (
                OutcomeKind.Inconclusive,
                $"The residuals are stationary, but in most series they may be so without {labels.XName}: "
                    + $"{labels.YName} may be stationary, or follow a "
                    + $"trend{(hasControls ? " or the controls" : "")}. That is no cointegration ({p})."
                    + alone
            );
        }

        string relation =
            $"{labels.YName} is cointegrated with {ShowList(controls.Prepend(labels.XName))} in some of "
            + $"the {members.Length} series, which "
            + $"need not be all ({p}). "
            + (
                shown.Length == 0
                    ? "No one series shows it once their number is allowed for."
                    : $"Allowing for their number, {shown.Length} can be named: {ShowList(shown, 6)}."
            );
        return Standing is PanelModel form
                ? (
                    OutcomeKind.Supported,
                    form.FormPValue is double ofForm
                        ? $"{relation} The form {form.Model} is not rejected (p = {Show(ofForm, 2)}), which "
                            + "does not prove it."
                        : $"{relation} Each series has a spline of its own, which has no form to test."
                )
            : models.All(model => model.FormRejected)
                ? (
                    OutcomeKind.Rejected,
                    $"{relation} Every candidate form is rejected for some series, so the estimates are approximations."
                )
            : (
                OutcomeKind.Inconclusive,
                $"{relation} The forms under which this is shown are rejected for some series."
            );
    }

    public string ApartFromFactors(CommonFactorResult test)
    {
        SeriesLabels labels = test.Sample.Labels;
        string p =
            $"p {(ReferenceDistribution.IsLeast(test.PValue, test.Draws) ? "<=" : "=")} {Show(test.PValue, 2)}"
            + $"{(test.IsBorderline ? ", which is borderline" : "")}";
        string trends =
            test.CommonFactors == 1 ? "a trend that all share" : $"{test.CommonFactors} trends that all share";
        bool isLine = test.Model == nameof(ModelKind.Linear);
        string slope =
            $"the pooled slope{(isLine ? "" : $" of {test.Model} at the mean x")} is "
            + ShowEstimate(test.Slope, test.SlopeLower, test.SlopeUpper, test.Alpha);
        string association =
            test.HasSlope
                ? $"{labels.YName} is associated with {labels.XName}, though perhaps only in the short run: {slope}."
            : isLine
            && Array.Find(models, model => model.Model == test.Model)?.CommonEffects is [_, TermEstimate mean, ..]
            && mean.PValue <= alpha
                ? $"The mean of the series' own slopes, with common effects, is {Show(mean.Estimate, 3)}; "
                    + $"{slope}, which is too imprecise to confirm that."
            : $"Whether {labels.XName} matters is open: {slope}.";
        string caution = IsShown
            ? ""
            : $" What they share may still carry {labels.YName} away from {labels.XName} for good.";
        string opening = $"With one {(isLine ? "slope" : "curve")} for all, and apart from {trends},";
        return test.ShowsRelation ? $"{opening} a relation is shown in some series ({p}), and {slope}.{caution}"
            : test.Objection is string objection
                ? $"{opening} the residuals are stationary, but {objection}. {association}"
            : $"{opening} cointegration is {(test.IsBorderline ? "narrowly missed" : "not shown")} "
                + $"({p}){(IsShown ? "; slopes that differ are enough for that" : "")}. {association}";
    }

    /// <summary>The curve's coefficients after its constant are compared, each within the other's interval.</summary>
    public static IEnumerable<string> OnEstimates(
        PanelModel model,
        int curveParameters,
        CrossDependenceResult? dependence
    )
    {
        static bool IsOutside(TermEstimate term, TermEstimate other) =>
            term.Estimate < other.Lower || term.Estimate > other.Upper;

        foreach (
            (TermEstimate plain, TermEstimate common) in model
                .MeanGroup.Zip(model.CommonEffects)
                .Take(1..curveParameters)
                .Where(pair => IsOutside(pair.First, pair.Second) && IsOutside(pair.Second, pair.First))
                .TakeLast(1)
        )
        {
            yield return $"The estimates of {plain.Name} disagree: {Show(plain.Estimate, 3)} by mean group and "
                + $"{Show(common.Estimate, 3)} with common effects. "
                + (
                    dependence is { Reject: true }
                        ? "The series share shocks. The mean group credits x with whatever moves all series "
                            + "together; the common-effects estimate uses only how each differs from the others, "
                            + "and is the safer."
                        : "No common shocks are shown, so a few series or a shared trend may be the cause; look "
                            + "at Members."
                );
        }
    }
}
