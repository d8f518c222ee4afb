using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>Where one monitored series stands after its latest point.</summary>
[Stored]
public sealed record MonitorResult : Result, IHasRelation
{
    internal const string Stable = nameof(Stable);
    internal const string Expired = nameof(Expired);

    internal MonitorResult(Sample sample)
        : base(sample) { }

    /// <summary>The first that holds of Alarm, Outside, Error, Learning, Expired and Stable.</summary>
    public string Status =>
        Alarm is not null ? nameof(Alarm)
        : Outside is not null ? nameof(Outside)
        : HasFailed ? "Error"
        : IsLearning ? "Learning"
        : Watched > Horizon ? Expired
        : Stable;

    public object? AlarmTime => Alarm?.Value;

    /// <summary>
    /// The first of the latest points that are beyond the limit on one side, if they are three or more.
    /// </summary>
    public object? OutsideSince => Outside?.Value;

    /// <summary>The time of an alarm that this update's late or corrected rows have ended.</summary>
    public object? WithdrawnAlarm => Withdrawn?.Value;

    /// <summary>That of the latest point.</summary>
    public object Time => Sample.TimeAt(N - 1).Value;

    /// <summary>The points that are left in the horizon; null if the watch runs on.</summary>
    public int? Remaining => Horizon is int horizon ? Math.Max(0, horizon - Watched) : null;

    /// <summary>The latest y less the relation.</summary>
    public double? Residual => IsLearning ? null : Residuals[^1];

    /// <summary>The residual in standard deviations.</summary>
    public double? ZScore { get; internal init; }

    public double Limit { get; internal init; }

    /// <summary>Of the line; null for any other curve, and in a status that version 1.1.0 saved.</summary>
    public double? Slope { get; internal init; }

    public double? Intercept { get; internal init; }

    public double? HalfLife { get; internal init; }

    /// <summary>Its latest value; null before the first new point.</summary>
    public double? Detector => Path.Length > 0 ? Path[^1] : null;

    public double Threshold { get; internal init; }

    public int NewRows { get; internal init; }

    public int RevisedRows { get; internal init; }

    /// <summary>Whether the latest points repeat one value as no earlier ones did.</summary>
    public bool Frozen { get; internal init; }

    /// <summary>Whether points are missing before one of the new rows.</summary>
    public bool Gap { get; internal init; }

    /// <summary>Whether new rows are overdue.</summary>
    public bool Stale { get; internal init; }

    /// <summary>Of the null that the history has no long-run relation.</summary>
    public double? RelationPValue { get; internal init; }

    public bool HistoryShowsRelation => RelationPValue <= Math.Max(Alpha, RelationEvidence.UsualLevel);

    public bool KnownRelation { get; internal init; }

    /// <summary>The times from which the watch went on anew.</summary>
    public IReadOnlyList<object> Restarts => Record.Select(restart => restart.At.Value).AsValues();

    /// <summary>The times of the alarms that those restarts ended.</summary>
    public IReadOnlyList<object> EarlierAlarms =>
        Record.Select(restart => restart.Alarm?.Value).OfType<object>().AsValues();

    public string Model { get; internal init; } = "";

    public string Equation { get; internal init; } = "";

    public int HistoryLength { get; internal init; }

    public int? Horizon { get; internal init; }

    public double Alpha { get; internal init; }

    /// <summary>The points in which the chance of a false alarm is about Alpha.</summary>
    public int FalseAlarmSpan { get; internal init; }

    public long Seed { get; internal init; }

    /// <summary>That of the whole run.</summary>
    public int? ExitCode { get; internal init; }

    internal TimePoint? Alarm
    {
        get => field?.AsPeriodOf(Sample.PeriodMonths);
        init;
    }

    internal TimePoint? Outside
    {
        get => field?.AsPeriodOf(Sample.PeriodMonths);
        init;
    }

    internal TimePoint? Withdrawn { get; init; }

    /// <summary>Whether this run could not bring the series up to date.</summary>
    internal bool HasFailed { get; init; }

    /// <summary>Whether data were delivered, but none for it.</summary>
    internal bool WasLeftOut { get; init; }

    internal Restart[] Record { get; init; } = [];

    /// <summary>Null in a status that version 1 saved.</summary>
    internal ModelChoice? Curve { get; init; }

    internal TermChoice? Terms { get; init; }

    /// <summary>For every point, the history's too.</summary>
    internal double[] Residuals { get; init; } = [];

    /// <summary>The detector at each point after the history, on the scale of the latest threshold.</summary>
    internal double[] Path { get; init; } = [];

    internal override string Summary =>
        Alarm is TimePoint raised ? $"Alarm at {raised}: the relation has departed from that of its history."
        : Outside is TimePoint since
            ? $"Outside since {since}: the points are over {Show(Limit)} standard deviations from the relation."
        : HasFailed ? $"Not checked: this run failed or got no data, and the latest point is still {Sample.Times[^1]}."
        : IsLearning ? $"Learning: the {ShowCount(N, "point")} since the restart cannot yet carry a relation."
        : Watched > Horizon ? $"Expired: no alarm was raised, but the {Horizon} points of the horizon have passed."
        : Horizon is null ? $"Stable so far: no alarm in {ShowCount(Watched, "point")}."
        : $"Stable so far: no alarm in {Watched} of the horizon's {Horizon} points.";

    /// <summary>Why it cannot vouch for the relation today, to complete "its watch ..."; null if it can.</summary>
    internal string? Trouble =>
        Alarm is not null ? $"raised an alarm at {Alarm}"
        : Outside is not null ? $"has had it Outside since {Outside}"
        : IsLearning ? $"has too few points since its restart at {Sample.Times[0]}"
        : Frozen ? $"has a frozen feed, up to {Sample.Times[^1]}"
        : HasFailed || Stale || WasLeftOut ? $"has had no new point since {Sample.Times[^1]}"
        : Status == Expired ? $"expired after {Sample.Times[HistoryLength + Horizon!.Value - 1]}"
        : null;

    /// <summary>An alarm, or Outside, that no frozen feed explains.</summary>
    internal bool Rings { get; private init; }

    internal bool LacksRelation => IsLearning || !(HistoryShowsRelation || KnownRelation);

    internal bool IsLearning => Residuals.Length == 0;

    private int Watched => N - HistoryLength;

    // The checks of a whole sample would repeat old news at every update.
    private protected override IEnumerable<string> DataNotes => [];

    Relation IHasRelation.ToRelation() =>
        new(Sample)
        {
            Curve = Curve ?? new(),
            Terms = Terms ?? TermChoice.None,
            WithoutModel = Curve is null ? new("version 1 saved this status without it", "Give -Model.") : null,
        };

    internal static MonitorResult Of(WatchedSeries series, Stint stint, MonitorSettings settings)
    {
        (Sample points, Track? track, ModelFit? fit) = (stint.Points, stint.Track, stint.Relation?.Fit);
        int latest = points.Length - 1;
        double threshold = stint.Level.At(latest);
        (Control Column, int From)[] frozen = [.. FrozenColumns(points)];
        int lastLive = frozen.Select(run => run.From).Append(latest).Min();

        int solid = StrayEnd.LastSolidRow(points);
        return new(points)
        {
            Alarm = series.AlarmTime,
            Outside = (track?.OutsideFrom(latest) ?? track?.OutsideFrom(solid)) is int row ? points.Times[row] : null,
            Rings =
                series.AlarmTime?.Key <= points.Times[lastLive].Key
                || (track?.OutsideFrom(lastLive) ?? track?.OutsideFrom(Math.Min(solid, lastLive))) is not null,
            Residuals = stint.Relation?.Residuals ?? [],
            Path = Array.ConvertAll(track?.Path ?? [], share => share * threshold),
            Threshold = threshold,
            ZScore = stint.Relation?.ZScore(latest),
            Limit = settings.Limit,
            Intercept = fit?.Curve.Degree == 1 ? fit.Curve.Coefficients[0] : null,
            Slope = fit?.Curve.Degree == 1 ? fit.Curve.Coefficients[1] : null,
            HalfLife = series.Calibration?.HalfLife,
            RelationPValue = track is null ? null : series.Calibration!.Evidence.PValue ?? 1,
            KnownRelation = settings.KnownRelation,
            Frozen = frozen.Length > 0,
            Record = series.Restarts,
            Curve = series.Model,
            Terms = stint.Terms,
            Model = series.Model.Create().Name,
            Equation = series.Equation,
            HistoryLength = stint.Level.History,
            Horizon = series.Horizon,
            FalseAlarmSpan = stint.Level.Span,
            Alpha = settings.Alpha,
            Seed = settings.Seed,
            OwnNotes =
            [
                .. frozen.Select(run => DataChecks.Frozen(points, run.Column.Values, run.Column.Name, latest)!),
            ],
        };
    }

    /// <summary>Those that end in a frozen run, with its first row. A dummy is meant to stay as it is.</summary>
    private static IEnumerable<(Control Column, int From)> FrozenColumns(Sample points)
    {
        foreach (Control column in points.Columns().Where((column, index) => index < 2 || !column.IsDeterministic))
        {
            if (DataChecks.FrozenRun(column.Values, points.Length - 1) is Range run)
            {
                yield return (column, run.Start.Value);
            }
        }
    }
}
