using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>Takes a delivery into one watched series, and says where it stands.</summary>
internal static class MonitorUpdate
{
    /// <summary>Without a delivery, the series is only looked at.</summary>
    public static (WatchedSeries Series, MonitorResult Result) Apply(
        WatchedSeries series,
        MonitorSettings settings,
        Sample? delivered,
        Work work
    )
    {
        Sample held = series.Points.ToSample(series.Group);
        Delivery delivery = delivered is null ? new Delivery(held) : Delivery.Of(held, series.HistoryLength, delivered);
        Sample all = delivery.Merged;
        ModelFit fit = new(
            all.Slice(..series.HistoryLength),
            new RegressionModel(series.Model.Create(), settings.Terms),
            work
        );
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
        double[] path = new Detector(fit, model.Terms, series.Calibration.FilterOrder, end).Path(
            all.Slice(..end).Regressors,
            residuals.AsSpan(..end)
        );
        int crossing = Array.FindIndex(path, value => value > series.Calibration.Threshold);
        series = series with
        {
            AlarmTime = series.AlarmTime ?? (crossing < 0 ? null : all.TimeAt(series.HistoryLength + crossing)),
            Points = StoredSample.Of(all),
        };

        string[] frozen = FrozenNotes(all);
        string? gap = GapNote(delivery);
        MonitorResult result = new(all)
        {
            Alarm = series.AlarmTime,
            Residuals = residuals,
            Path = path,
            ZScore =
                residuals[^1]
                / Math.Sqrt(Vectors.SumOfSquares(fit.Residuals) / (series.HistoryLength - fit.ParameterCount)),
            HalfLife = series.Calibration.HalfLife,
            Threshold = series.Calibration.Threshold,
            NewRows = delivery.NewRows,
            RevisedRows = delivery.RevisedRows,
            Frozen = frozen.Length > 0,
            Gap = gap is not null,
            RelationPValue = series.RelationPValue,
            Model = fit.Model.Name,
            Equation = series.Equation,
            HistoryLength = series.HistoryLength,
            Horizon = settings.Horizon,
            Alpha = settings.Alpha,
            Seed = settings.Seed,
        };
        string?[] notes = [.. StandingNotes(result), .. delivery.Notes, .. frozen, gap];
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
        LinearTerm[] terms = TermBuilder.Build(all, fit.Model.Terms);
        IEnumerable<string> Names(LinearTerm[] some) => some.Select(term => term.Name);
        return Names(terms).SequenceEqual(Names(fit.Terms))
            ? terms
            : throw new CointegrationException(
                ErrorId.StateMismatch,
                "The new rows need terms that the history lacks: "
                    + $"{ShowList(Names(terms).Except(Names(fit.Terms)))}. Leave those rows out, "
                    + "or calibrate anew with New-RelationMonitor -Force."
            );
    }

    private static string[] FrozenNotes(Sample all) =>
        [
            .. Delivery
                .ColumnsOf(all)
                .Where((column, index) => index < 2 || !column.IsDeterministic)
                .Select(column => DataChecks.Frozen(all, column.Values, column.Name, all.Length - 1))
                .OfType<string>(),
        ];

    private static string? GapNote(Delivery delivery)
    {
        Sample all = delivery.Merged;
        string places = ShowList(
            all.Gaps.Where(row => row >= delivery.FirstNew)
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

        if (result.Status == "Expired")
        {
            yield return $"The horizon of {result.Horizon} points has passed, so no alarm can be raised any "
                + "more. To renew, pipe the whole series into New-RelationMonitor with -Force.";
        }
    }
}
