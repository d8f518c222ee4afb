using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Estimation;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Breaks;

/// <summary>What the rows of one search for regimes share. There is one regime more than there are changes.</summary>
[Stored]
internal sealed record RegimeHistory(
    ModelFit Fit,
    Change[] Changes,
    Regime[] Regimes,
    double PValue,
    double Alpha,
    int Draws,
    long Seed,
    NoteCollection Notes
)
{
    public const int MostChanges = 10;

    public const string Job = "Seeking regimes";

    /// <summary>Without a change, the one regime has the evidence of the whole sample.</summary>
    public static RegimeHistory Of(ChangeSearch search, DrawPlan plan, Func<RelationEvidence> ofWhole, Work work)
    {
        (ModelFit fit, double alpha) = (search.Fit, search.Alpha);

        Range[] rows = RowsBetween(search.Changes, fit.Sample.Length);
        Regime[] regimes =
        [
            .. rows.Select(
                (own, place) =>
                    Regime.Of(
                        search,
                        own,
                        rows.Length == 1 ? ofWhole() : Regime.EvidenceIn(search, own),
                        work.Part(Job, 0.5, 1, place, rows.Length)
                    )
            ),
        ];
        string[] notes =
        [
            .. fit.Sample.Notes,
            .. ChangeNotes.OnSearch(search, plan.Draws),
            .. ChangeNotes.OnRegimes(search, regimes),
            .. Diagnosis.Notes(fit, work),
        ];
        return new(
            fit,
            WithSizes(search, work),
            regimes,
            search.PValue,
            alpha,
            plan.Draws,
            plan.Seed,
            new NoteCollection(notes)
        );
    }

    public static Range[] RowsBetween(Change[] changes, int length)
    {
        int[] edges = [0, .. changes.Select(change => change.Row), length];
        return [.. edges.Zip(edges[1..], (first, end) => first..end)];
    }

    /// <summary>Whether a regime lies in the time in which a relation held that began or ended.</summary>
    public bool IsWithinARelation(int place)
    {
        Change[] ends = Array.FindAll(Changes, change => !change.IsBreak);
        int middle = (place == 0 ? 0 : Changes[place - 1].Row) + (Regimes[place].Sample.Length / 2);
        return ends.Length > 0 && ends.All(end => end.Holds(middle));
    }

    public RelationRegime[] Rows() => [.. Regimes.Select((_, place) => new RelationRegime(this, place))];

    /// <summary>Least squares lets the slope take part of a shift, so its size comes from the slow movements.</summary>
    private static Change[] WithSizes(ChangeSearch search, Work work)
    {
        Change[] breaks = search.Breaks;
        if (breaks.Length == 0 || RegimeFit.Of(search.Fit, search.Span, work) is not ModelFit part)
        {
            return search.Changes;
        }

        double[] x = Vectors.Standardised(part.Sample.X);
        double[][][] columns = Array.ConvertAll(breaks, change =>
            SlowSeries.ColumnsOf(change.MovedBy(-search.Span.Start.Value), x)
        );
        double[]? sizes = RegimeFit.IfPossible(() =>
            new LowFrequencyRegression(part, work).Run([.. columns.SelectMany(own => own)]).Mean()
        );
        Change Sized(Change change) =>
            change.Size != 0 && change.IsBreak && sizes is not null
                ? change with
                {
                    Size = sizes[
                        part.ParameterCount + columns.Take(Array.IndexOf(breaks, change)).Sum(own => own.Length)
                    ],
                }
                : change;
        return Array.ConvertAll(search.Changes, Sized);
    }
}
