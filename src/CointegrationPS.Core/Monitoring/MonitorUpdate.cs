using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>Takes a delivery into one watched series, and says where it stands.</summary>
internal static class MonitorUpdate
{
    /// <summary>In standard deviations of the history's residuals.</summary>
    private const double FarOff = 4;

    /// <summary>Without a delivery, the series is only looked at.</summary>
    public static (WatchedSeries Series, MonitorResult Result) Apply(
        WatchedSeries before,
        MonitorSettings settings,
        Sample? delivered,
        UpdateOptions options,
        Work work
    )
    {
        Delivery delivery = new(before, settings.Horizon, delivered, options.AcceptsRevisions);
        Sample all = delivery.Merged;
        Sample history = all.Slice(..delivery.HistoryLength);
        TermChoice terms = before.OwnTerms ?? settings.Terms;

        // A polynomial's threshold does not depend on the units of any column.
        bool recalibrates =
            before.Calibration is null
            || delivery.HistoryChanged
            || (delivery.IsRebased && settings.Model.Create() is not PolynomialModel);
        WatchedSeries series = recalibrates
            ? WatchedSeries.Calibrate(history, settings, terms, work) with
            {
                StampsInUtc = before.StampsInUtc,
                InheritedAlarm = before.InheritedAlarm,
            }
            : before;
        (double threshold, double? halfLife) = series.Calibration!;
        ModelFit fit = new(history, new RegressionModel(series.Model.Create(), terms), work);
        FittedModel model = fit.Fitted with { Terms = TermsOver(all, fit) };
        double[] residuals = model.ResidualsOf(all);
        if (Array.FindIndex(residuals, value => !double.IsFinite(value)) is int outside and >= 0)
        {
            throw new CointegrationException(
                ErrorId.OutsideModelDomain,
                $"{Quote(fit.Model.Name)} is not finite at x = {Show(all.X[outside], 10)} ({all.TimeAt(outside)})."
            );
        }

        int end = Math.Min(all.Length, series.HistoryLength + settings.Horizon);
        double[] path = new Detector(fit, model.Terms, end).Path(all.Slice(..end).Regressors, residuals.AsSpan(..end));
        int crossing = Array.FindIndex(path, value => value > threshold);
        TimePoint? alarm = series.InheritedAlarm ?? (crossing < 0 ? null : all.TimeAt(series.HistoryLength + crossing));
        if (recalibrates || delivery.HasChanged || !Equals(alarm, before.AlarmTime))
        {
            series = series with { AlarmTime = alarm, Equation = fit.Equation, Points = StoredSample.Of(all) };
        }

        string[] frozen = FrozenNotes(all);
        string? gap = GapNote(delivery);
        MonitorResult result = new(all)
        {
            Alarm = alarm,
            Withdrawn = alarm is null ? before.AlarmTime : null,
            Stale = options.IsStale(all),
            Residuals = residuals,
            Path = path,
            ZScore =
                residuals[^1]
                / Math.Sqrt(Vectors.SumOfSquares(fit.Residuals) / (series.HistoryLength - fit.ParameterCount)),
            Intercept = fit.Curve.Degree == 1 ? fit.Curve.Coefficients[0] : null,
            Slope = fit.Curve.Degree == 1 ? fit.Curve.Coefficients[1] : null,
            HalfLife = halfLife,
            Threshold = threshold,
            NewRows = delivery.NewTimes.Count,
            RevisedRows = delivery.RevisedRows,
            Frozen = frozen.Length > 0,
            Gap = gap is not null,
            RelationPValue = series.RelationPValue,
            Model = fit.Model.Name,
            Equation = fit.Equation,
            HistoryLength = series.HistoryLength,
            Horizon = settings.Horizon,
            Alpha = settings.Alpha,
            Seed = settings.Seed,
        };
        string?[] notes =
        [
            .. StandingNotes(result),
            AlarmNote(before, alarm),
            .. delivered?.Labels.Notes ?? [],
            .. delivery.Notes(),
            .. frozen,
            gap,
        ];
        return (series, result with { OwnNotes = [.. notes.OfType<string>()] });
    }

    public static MonitorResult WithNoteIfIdle(MonitorResult result) =>
        result.NewRows > 0
            ? result
            : result with
            {
                OwnNotes =
                [
                    .. result.OwnNotes,
                    $"There are no new rows; the latest point is still {result.Sample.TimeAt(result.N - 1)}.",
                ],
            };

    private static LinearTerm[] TermsOver(Sample all, ModelFit fit)
    {
        static string[] SeasonNames(Sample sample, int? period) =>
            Seasons.Of(sample, period) is Seasons seasons ? [.. seasons.OfRow.Distinct().Select(seasons.Name)] : [];
        TermChoice terms = fit.Model.Terms;
        return
            terms.Seasonal
            && SeasonNames(all, terms.Period).Except(SeasonNames(fit.Sample, terms.Period)).ToArray() is [_, ..] unseen
            ? throw new CointegrationException(
                ErrorId.StateMismatch,
                $"The new rows need seasons that the history lacks: {ShowList(unseen)}. Leave those rows out, "
                    + "or calibrate anew with New-RelationMonitor -Force."
            )
            : TermBuilder.Continued(fit, all.Times[fit.Sample.Length..]);
    }

    private static string? AlarmNote(WatchedSeries before, TimePoint? now) =>
        before.InheritedAlarm is not null
            ? "An earlier version's detector raised this alarm. It stands until you calibrate anew with -Force."
        : before.AlarmTime is not TimePoint raised || Equals(now, raised) ? null
        : now is null ? $"The alarm at {raised} is withdrawn: with the late or corrected rows there is none."
        : $"With the late or corrected rows, the alarm at {raised} has moved to {now}.";

    private static string[] FrozenNotes(Sample all) =>
        [
            .. all.Columns()
                .Where((column, index) => index < 2 || !column.IsDeterministic)
                .Select(column => DataChecks.Frozen(all, column.Values, column.Name, all.Length - 1))
                .OfType<string>(),
        ];

    private static string? GapNote(Delivery delivery)
    {
        Sample all = delivery.Merged;
        string places = ShowList(
            all.Gaps.Where(row => delivery.NewTimes.Contains(all.TimeAt(row)))
                .Select(row => $"{all.TimeAt(row - 1)} and {all.TimeAt(row)}"),
            3
        );
        return places.Length == 0
            ? null
            : $"There is a gap between {places}. The points are "
                + "treated as consecutive until a later delivery fills it.";
    }

    private static IEnumerable<string> StandingNotes(MonitorResult result)
    {
        if (!result.HistoryShowsRelation)
        {
            yield return $"The history shows no long-run relation (p = {Show(result.RelationPValue, 2)}), so "
                + "there may be nothing to watch: Stable says little, and false alarms are likely. "
                + "Check it with Invoke-CointegrationAnalysis.";
        }

        if (result is { Status: "Stable", ZScore: > FarOff or < -FarOff })
        {
            yield return $"The latest point is {Show(Math.Abs(result.ZScore), 2)} standard deviations "
                + "from the relation. There is no alarm, since that has not lasted, or the spell is volatile, "
                + "or x is far from its history.";
        }

        if (result.Stale)
        {
            yield return $"The feed is stale: its latest point is {result.Sample.TimeAt(result.N - 1)}.";
        }

        if (result.Status == "Expired")
        {
            yield return $"The horizon of {result.Horizon} points has passed, so no alarm can be raised any "
                + "more. To renew, pipe the whole series into New-RelationMonitor with -Force.";
        }
    }
}
