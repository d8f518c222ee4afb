using CointegrationPS.Data;

namespace CointegrationPS.Estimation;

/// <summary>The evidence on a relation in words. Whatever speaks of it takes its sentences from here.</summary>
internal static class RelationWords
{
    public const string NotShown = "No long-run relation is shown";

    /// <summary>The decision, with any objection.</summary>
    public static string Of(RelationEvidence evidence, Sample data)
    {
        (string x, string y) = (data.Labels.XName, data.Labels.YName);
        string regressors = ShowList(
            data.Controls.Where(control => !control.IsDeterministic).Select(control => control.Name).Prepend(x)
        );
        string? objection = Objection(evidence, data);
        string decision =
            !evidence.IsShown ? NotShown
            : evidence.NeedsX ? $"{y} is cointegrated with {regressors}"
            : "There is a long-run relation";
        return !evidence.Applies ? objection!
            : evidence.IsShown && evidence.ChangedAt is TimePoint time
                ? $"The relation changed about {data.AsOwn(time)}; Get-RelationRegime gives each regime's own."
            : objection is null ? $"{decision} ({Phrase(evidence)})."
            : evidence.Obstacle == Obstacle.RestsOnOnePoint ? $"{decision}. {objection}"
            : $"{decision} ({Phrase(evidence)}). {objection}";
    }

    /// <summary>For a result that is built on a relation; none if that is shown and steady, with x in it.</summary>
    public static string[] Notes(RelationEvidence evidence, Sample data, string consequence) =>
        evidence is { IsSteady: true, NeedsX: true } ? []
        : evidence.IsSteady ? [Objection(evidence, data)!]
        : [$"{Of(evidence, data)} {consequence}"];

    public static string Phrase(RelationEvidence evidence) =>
        evidence.PValue is double p ? ShowP(p, evidence.IsBound, evidence.Alpha) : "untested";

    /// <summary>Why returning residuals show no relation with x; null if nothing speaks against one.</summary>
    public static string? Objection(RelationEvidence evidence, Sample data)
    {
        string x = data.Labels.XName;
        return evidence.Obstacle switch
        {
            Obstacle.None => evidence.Returns || !evidence.Applies ? Objection(evidence.Role, data) : null,
            Obstacle.FewValuesOfX =>
                $"{x} has only {data.X.Distinct().Count()} different values, too few for a form to be tested.",
            Obstacle.ExactX => $"{x} follows an exact rule, like a time index, and the tests need one that is I(1).",
            Obstacle.StationaryX => $"{x} looks stationary. The tests need an x that is I(1), like a random walk.",
            Obstacle.Searched =>
                "The pair was picked from many by these same data, and did not stand out among them. Later "
                    + "dates could tell.",
            _ => evidence.Detail ?? "These data do not allow the test of a relation.",
        };
    }

    public static string? Objection(Role role, Sample data)
    {
        (string x, string y) = (data.Labels.XName, data.Labels.YName);
        return role switch
        {
            Role.MereTrend => $"{x} and {y} may be two mere trends: one looks stationary around a trend, "
                + "and apart from time they are not shown to move together. Any two trends would seem related.",
            Role.YIsStationary => $"{y} looks stationary by itself, or around one step or the model's other terms, "
                + $"and is not shown to depend on {x}: there is no long-run relation to find.",
            Role.ControlsMayCarryIt =>
                $"{Quote(x)} is not shown to take part in the relation: the controls may carry it alone.",
            Role.NotShown => $"The residuals are stationary, but {y} is not shown to depend on {x} in the long run.",
            _ => null,
        };
    }

    /// <summary>For a test of a whole system, whose relation may be among the other series.</summary>
    public static string WithoutY(Sample data) =>
        $"{Quote(data.Labels.YName)} is not shown to take part in the relation that was found. It may be among the "
        + "other series, or one of them may be stationary by itself.";
}
