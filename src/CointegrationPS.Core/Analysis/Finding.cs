namespace CointegrationPS.Analysis;

/// <summary>The one answer of an analysis. Only a supported outcome has the place of a candidate.</summary>
internal sealed record Finding(OutcomeKind Kind, string Reason, string[] NextSteps, int? Candidate = null)
{
    /// <summary>Parameters with their reason as a comment, so that the whole line can be pasted.</summary>
    public static string Step(string parameters, string why) => $"{parameters}  # {Printable(why)}";

    public static Finding NotApplicable(string reason, params string[] nextSteps) =>
        new(OutcomeKind.NotApplicable, reason, nextSteps);
}
