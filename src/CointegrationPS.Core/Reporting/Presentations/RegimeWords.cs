using CointegrationPS.Breaks;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Reporting.Presentations;

/// <summary>The history of a relation in sentences.</summary>
internal static class RegimeWords
{
    /// <summary>Null for the first regime.</summary>
    public static string? Opening(RelationRegime row)
    {
        if (row.Opening is not Change change)
        {
            return null;
        }

        Sample data = row.History.Fit.Sample;
        string when =
            change.Earliest == change.Latest
                ? $"At {data.TimeAt(change.Row)}"
                : $"About {data.TimeAt(change.Row)} (between {data.TimeAt(change.Earliest)} and "
                    + $"{data.TimeAt(change.Latest)})";
        return $"{when} {ChangeNotes.Words(change)} ({ShowP(change.PValue)}).";
    }

    public static string Course(RelationRegime row)
    {
        string rows = $"{row.Sample.TimeAt(0)} to {row.Sample.TimeAt(row.N - 1)}";
        if (row.Own.IsExact)
        {
            return $"{rows}: {row.Fit!.Equation} holds exactly.";
        }

        if (row.RelationPValue is not double p)
        {
            return $"{rows}: these {ShowCount(row.N, "point")} cannot carry a test of the relation.";
        }

        if (!row.RelationShown && !row.Own.Evidence.Returns && row.History.IsWithinARelation(row.Place))
        {
            return $"{rows}: part of the time in which the relation held, though these points alone do "
                + $"not show it ({ShowP(p)}).";
        }

        if (!row.RelationShown)
        {
            return !row.Own.Evidence.Returns
                ? $"{rows}: no relation is shown ({ShowP(p)}).{Spread(row)}"
                : $"{rows}: no relation is shown. {RelationWords.Objection(row.Own.Evidence, row.Sample)}";
        }

        string where = row.History.Fit.Curve.Degree == 1 ? "" : $" at the mean of {row.Sample.Labels.XName}";
        string slope = row.Slope is double estimate
            ? $" The slope{where} is {ShowEstimate(estimate, row.SlopeLower, row.SlopeUpper, row.Alpha)}."
            : "";
        string life = row.HalfLife is double steps ? $" The half-life is {row.Sample.Calendar.Duration(steps)}." : "";
        return $"{rows}: cointegrated ({ShowP(p)}).{slope}{life}";
    }

    /// <summary>What holds at the last date.</summary>
    public static string Today(RegimeHistory history)
    {
        (Regime last, Change? change) = (history.Regimes[^1], history.Changes.LastOrDefault());
        string since = $"since {last.Sample.TimeAt(0)}";
        string steady = $"No change is shown ({ShowP(history.PValue)}).";
        string equation = last.Fit is null ? "" : $": {last.Fit.Equation}";
        bool wasShown = history.Regimes.Any(regime => regime.IsShown) || history.Changes.Any(other => !other.IsBreak);
        return (last.IsShown, change) switch
        {
            (true, null) =>
                $"{steady} As a whole the series are cointegrated, and today is not shown to differ{equation}.",
            (true, _) => $"Today the series are cointegrated, as they have been {since}{equation}.",
            (false, null) => $"{steady} No relation is shown either.",
            (false, { Kind: ChangeKind.Ended }) =>
                $"Today the relation no longer holds: {since} the deviations have been larger and more lasting.",
            _ when wasShown => $"Today is open. No relation is shown {since}, which does not prove that there is none.",
            _ => $"Today is open. The series have stood differently to each other {since}, but no regime "
                + "shows a relation. A regime may be too short for that, or the series may be unrelated.",
        };
    }

    /// <summary>A peg whose deviations are slow shows no relation, and their size tells it from a float.</summary>
    private static string Spread(RelationRegime row) =>
        row.Fit is null
            ? ""
            : " Deviations from the fit have a standard deviation of "
                + $"{Show(Vectors.StandardDeviation([.. row.Fit.Residuals]), 2)}.";
}
