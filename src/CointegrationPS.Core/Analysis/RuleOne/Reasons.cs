namespace CointegrationPS.Analysis.RuleOne;

/// <summary>Why an outcome is what it is, in sentences that claim no more than the tests showed.</summary>
internal static class Reasons
{
    public static string Supported(ModelAnalysis chosen, ModelAnalysis[] all)
    {
        ModelAnalysis[] simpler = all[..Array.IndexOf(all, chosen)];
        string?[] sentences =
        [
            $"The data support {chosen.Model} as a long-run relation: its residuals are stationary "
                + $"({chosen.Relation!.PValuePhrase}), and its form is not rejected "
                + $"({chosen.Form!.PValuePhrase}), which does not prove it.",
            Rejections(simpler),
            simpler.Where(candidate => candidate.Survives).Select(candidate => candidate.Model).ToArray()
                is [_, ..] names
                ? $"{ShowList(names)} survived too, but with no relation shown."
                : null,
        ];
        return Join(sentences);
    }

    public static string Rejected(ModelAnalysis[] all)
    {
        ModelAnalysis last = all[^1];
        return Join([
            $"{(all.Length == 1 ? "The form" : "Every form")} tried is rejected; "
                + $"{last.Form!.Rival} fits better than {last.Model}.",
            all.Any(candidate => candidate.Relation is { Reject: true })
                ? "The residuals are stationary, so there is a relation, of some other form."
                : "No long-run relation is shown either, so this may only be how the series move together for a time.",
            ShortRun(all),
        ]);
    }

    public static string Inconclusive(ModelAnalysis[] all, double alpha)
    {
        ModelAnalysis? close = all.Where(candidate => candidate.Survives && candidate.Relation?.PValue <= alpha)
            .MinBy(candidate => candidate.Relation!.PValue);
        string survivors = ShowList(all.Where(candidate => candidate.Survives).Select(candidate => candidate.Model));
        string untested = ShowList(all.Where(candidate => candidate.Form is null).Select(candidate => candidate.Model));
        string returning = ShowList(
            all.Where(candidate => candidate is { Relation.Reject: true, Form.Reject: true })
                .Select(candidate => candidate.Model)
        );
        return Join([
            survivors.Length == 0
                ? "No form could be shown to hold."
                : $"No long-run relation is shown. The form test does not reject {survivors}, but the "
                    + "residuals may be I(1), as they would for unrelated series.",
            close is null
                ? null
                : $"{close.Model} comes close ({close.Relation!.PValuePhrase}), but with {all.Length} "
                    + $"candidates the bar is {Show(close.Relation.Alpha, 3)}.",
            Rejections(all),
            returning.Length == 0 ? null : $"The residuals of {returning} are stationary.",
            untested.Length == 0 ? null : $"These data do not allow the test of {untested}.",
        ]);
    }

    private static string? Rejections(ModelAnalysis[] candidates) =>
        ShowList(candidates.Where(candidate => candidate.Form is { Reject: true }).Select(candidate => candidate.Model))
            is { Length: > 0 } names
            ? Join([$"Rejected: {names}.", ShortRun(candidates)])
            : null;

    private static string? ShortRun(ModelAnalysis[] candidates) =>
        ShowList(
            candidates.Where(candidate => candidate.Form is { ShortRunOnly: true }).Select(candidate => candidate.Model)
        )
            is { Length: > 0 } names
            ? $"The case against {names} rests on short-run movements alone."
            : null;

    private static string Join(string?[] sentences) => string.Join(" ", sentences.OfType<string>());
}
