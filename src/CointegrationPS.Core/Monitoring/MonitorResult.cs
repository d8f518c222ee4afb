using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;

namespace CointegrationPS.Monitoring;

/// <summary>Where one monitored series stands after its latest point.</summary>
[Stored]
public sealed record MonitorResult : Result
{
    internal MonitorResult(Sample sample)
        : base(sample) { }

    /// <summary>Stable, Alarm or Expired. An alarm stays raised, even past the horizon.</summary>
    public string Status =>
        Alarm is not null ? "Alarm"
        : Watched > Horizon ? "Expired"
        : "Stable";

    public object? AlarmTime => Alarm?.Value;

    /// <summary>The time of an alarm that this update's late or corrected rows have ended.</summary>
    public object? WithdrawnAlarm => Withdrawn?.Value;

    /// <summary>That of the latest point.</summary>
    public object Time => Sample.TimeAt(N - 1).Value;

    /// <summary>The points that are left in the horizon.</summary>
    public int Remaining => Math.Max(0, Horizon - Watched);

    /// <summary>The latest y less the calibrated model.</summary>
    public double Residual => Residuals[^1];

    /// <summary>The residual in standard deviations of the history's.</summary>
    public double ZScore { get; internal init; }

    /// <summary>Of the calibrated line; null for any other curve, and in a status that version 1.1.0 saved.</summary>
    public double? Slope { get; internal init; }

    public double? Intercept { get; internal init; }

    public double? HalfLife { get; internal init; }

    /// <summary>Its latest value inside the horizon; null before the first new point.</summary>
    public double? Detector => Path.Length > 0 ? Path[^1] : null;

    public double Threshold { get; internal init; }

    public int NewRows { get; internal init; }

    public int RevisedRows { get; internal init; }

    /// <summary>Whether the latest points repeat one value as no earlier ones did.</summary>
    public bool Frozen { get; internal init; }

    /// <summary>Whether points are missing before one of the new rows.</summary>
    public bool Gap { get; internal init; }

    /// <summary>Whether the latest point is older than -StaleAfter.</summary>
    public bool Stale { get; internal init; }

    /// <summary>Of the null that the history has no long-run relation.</summary>
    public double RelationPValue { get; internal init; }

    public bool HistoryShowsRelation => RelationPValue <= Math.Max(Alpha, RelationEvidence.UsualLevel);

    public string Model { get; internal init; } = "";

    public string Equation { get; internal init; } = "";

    public int HistoryLength { get; internal init; }

    public int Horizon { get; internal init; }

    public double Alpha { get; internal init; }

    public long Seed { get; internal init; }

    /// <summary>That of the whole run of Watch-Relation; null from any other cmdlet.</summary>
    public int? ExitCode { get; internal init; }

    internal TimePoint? Alarm { get; init; }

    internal TimePoint? Withdrawn { get; init; }

    /// <summary>For every point, the history's too.</summary>
    internal double[] Residuals { get; init; } = [];

    /// <summary>The detector at each point of the horizon so far.</summary>
    internal double[] Path { get; init; } = [];

    internal override string Summary =>
        Alarm is TimePoint raised ? $"Alarm at {raised}: the relation has departed from that of its history."
        : Watched > Horizon
            ? $"Expired: no alarm was raised in the {Horizon} points of the horizon, and later points are not watched."
        : $"Stable so far: no alarm in {Watched} of the horizon's {Horizon} points.";

    /// <summary>An alarm, or a history without a relation.</summary>
    internal bool IsBroken => Alarm is not null || !HistoryShowsRelation;

    private int Watched => N - HistoryLength;

    // The checks of a whole sample would repeat old news at every update.
    private protected override IEnumerable<string> DataNotes => [];
}
