namespace CointegrationPS.Analysis;

/// <summary>The reasons not to take SelectedModel for an answer.</summary>
internal static class SelectionCautions
{
    public static IEnumerable<string> Of(AnalysisResult result)
    {
        if (result.XLooksStationary)
        {
            yield return $"Caution: {result.Sample.Labels.XName} looks stationary (ADF "
                + $"{result.UnitRoot!.PValuePhrase}), and these tests assume that it wanders.";
        }

        if (result.ResidualsLookNonstationary)
        {
            ModelAnalysis? better = result.Models.FirstOrDefault(model =>
                !model.Reject && model.Cointegration is { Reject: true }
            );
            yield return "Caution: the residuals look nonstationary (Engle-Granger "
                + $"{result.Cointegration!.PValuePhrase}), so the relation may be spurious"
                + (better is null ? "." : $" or curved; those of {better.Model} look stationary.");
        }

        if (result.MethodsDisagree)
        {
            yield return $"Caution: the methods disagree; {result.SelectedOrLast!.Model} is "
                + $"{(result.SelectedOrLast.Reject ? "not " : "")}rejected by "
                + $"{ShowList(result.SelectedOrLast.Dissenters)}.";
        }
    }
}
