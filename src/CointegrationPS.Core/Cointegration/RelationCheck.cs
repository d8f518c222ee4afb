using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Cointegration;

/// <summary>What is built on a relation must say so if the data show none, or none with x.</summary>
/// <param name="PValue">Of no relation, by the Combined test with the draws of an analysis.</param>
/// <param name="Role">That of x; Needed where no relation is shown.</param>
/// <param name="Notes">All that the user should know of the series and of their relation.</param>
internal sealed record RelationCheck(double PValue, Role Role, string[] Notes)
{
    /// <summary>
    /// A forecast's own level is that of its intervals, and no reason to doubt the relation more or less.
    /// </summary>
    public const double UsualLevel = 0.05;

    public const int MostDraws = 99_999;

    /// <summary>
    /// A fit and a restriction's test draw nothing, so the draws behind their cautions must not vary between runs.
    /// </summary>
    public const long FixedSeed = 1;

    public static RelationCheck Of(ModelFit fit, long seed, double alpha, string consequence, Work work)
    {
        double p = PValueOf(fit, seed, alpha, work);
        Role role = p <= alpha ? RoleIn(fit, alpha, work) : Role.Needed;
        string? note =
            p <= alpha
                ? RoleOfX.Objection(role, fit)
                : $"No long-run relation is shown (p = {Show(p, 2)}), so {consequence} Get-RelationRegime "
                    + "asks whether one changed.";
        return new(p, role, [.. note is null ? [] : new[] { note }, .. Diagnosis.Notes(fit, work)]);
    }

    public static RelationCheck OfFit(ModelFit fit, Work work) =>
        Of(fit, FixedSeed, UsualLevel, "this fit may be spurious.", work);

    /// <summary>
    /// Least squares is an ordinary regression, which needs a caution only if both series may be I(1).
    /// </summary>
    public static string[] OnFitting(ModelFit fit, bool assumesRelation, Work work)
    {
        bool MayBeIntegrated(double[] column) =>
            Diagnosis.Of(column, fit, work) is { FollowsExactRule: false, Kind: not SeriesKind.Stationary };
        bool MayBeSpurious() =>
            fit.Sample.Length >= Resampling.Shortest && MayBeIntegrated(fit.Sample.X) && MayBeIntegrated(fit.Sample.Y);
        string[] Cautions() => assumesRelation || MayBeSpurious() ? OfFit(fit, work).Notes : [];
        try
        {
            return Cautions();
        }
        catch (CointegrationException failure) when (failure.IsLimitOfData || failure.Id == ErrorId.LimitExceeded)
        {
            return assumesRelation ? Diagnosis.Notes(fit, work) : [];
        }
    }

    /// <summary>The cautions on a restriction, as far as the data are long enough to ask.</summary>
    public static string[] OnRestricting(ModelFit fit, double alpha, Work work) =>
        CointegrationException.IfDataAllow(() =>
            Of(fit, FixedSeed, alpha, "there may be none to restrict.", work).Notes
        ) ?? Diagnosis.Notes(fit, work);

    /// <summary>Where the relation found is not one of y, nothing is asked of the part that x has in it.</summary>
    public static CointegrationResult Reviewed(CointegrationResult result, ICointegrationTest test, Work work)
    {
        string withoutY = WithoutY(result.Sample);
        bool leavesOutY = result.OwnNotes.Contains(withoutY);
        string? toX = result.Reject && !leavesOutY ? ObjectionTo(result.Fit, result.Alpha, work) : null;
        return result with
        {
            Objection = leavesOutY ? withoutY : toX,
            OwnNotes =
            [
                .. result.OwnNotes,
                .. new[] { toX }.OfType<string>(),
                .. Diagnosis.Notes(result.Fit, work, test.AllowsStationaryX),
            ],
        };
    }

    /// <summary>Why residuals that return show no relation with x; null if they do.</summary>
    public static string? ObjectionTo(ModelFit fit, double alpha, Work work) =>
        RoleOfX.Objection(RoleIn(fit, alpha, work), fit);

    /// <summary>The diagnosis of x and y, and if a relation is shown, whether x takes part.</summary>
    public static string[] OnSeries(ModelFit fit, bool isShown, double alpha, Work work) =>
        [
            .. isShown && ObjectionTo(fit, alpha, work) is string objection ? [objection] : Array.Empty<string>(),
            .. Diagnosis.Notes(fit, work),
        ];

    /// <summary>The note of a test of a whole system, whose relation may be among the other series.</summary>
    public static string WithoutY(Sample sample) =>
        $"{Quote(sample.Labels.YName)} is not shown to take part in the relation that was found. It may be among the "
        + "other series, or one of them may be stationary by itself.";

    private static double PValueOf(ModelFit fit, long seed, double alpha, Work work)
    {
        DrawSchedule schedule = new(null, alpha);
        schedule = schedule.Usual > MostDraws ? schedule with { Fixed = MostDraws } : schedule;
        CombinedTest.Prepared test = new(fit);
        return schedule
            .Run(
                draws => test.Draw(new(draws, seed), work),
                scores => schedule.IsSettled(scores.PValue, scores.Drawn.Length)
            )
            .PValue;
    }

    private static Role RoleIn(ModelFit fit, double alpha, Work work)
    {
        try
        {
            return new RoleOfX(fit.Sample, fit.Model.Terms, alpha, work.Silent).IfInDoubt(fit);
        }
        catch (CointegrationException failure) when (failure.IsLimitOfData)
        {
            return Role.Needed;
        }
    }
}
