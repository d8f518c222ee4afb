using CointegrationPS.Data;

namespace CointegrationPS.Regression.Terms;

/// <summary>The terms that the user asks for beside the curve. The controls come with the data.</summary>
internal sealed record TermChoice
{
    public static TermChoice None { get; } = new();

    public bool Trend { get; init; }

    public bool Seasonal { get; init; }

    /// <summary>The number of seasons; null to take them from the calendar.</summary>
    public int? Period { get; init; }

    /// <summary>The first time of each new regime.</summary>
    public TimePoint[] Breaks { get; init; } = [];

    public BreakKind BreakIn { get; init; }

    public TimePoint[] Impulses { get; init; } = [];

    /// <summary>As they would be typed. A time is only digits, marks and Q, so quotes keep it text.</summary>
    public string AsParameters()
    {
        static string Listed(TimePoint[] times) =>
            string.Join(
                ", ",
                times.Select(time =>
                    time.Unit is TimeUnit.Number or TimeUnit.Row ? time.ValueText : $"'{time.ValueText}'"
                )
            );
        string?[] parameters =
        [
            Trend ? "-Trend Linear" : null,
            Seasonal ? "-Seasonal" : null,
            Period is null ? null : $"-Period {Period}",
            Breaks.Length > 0 ? $"-BreakAt {Listed(Breaks)}" : null,
            Breaks.Length > 0 && BreakIn == BreakKind.Slope ? "-BreakIn Slope" : null,
            Impulses.Length > 0 ? $"-ImpulseAt {Listed(Impulses)}" : null,
        ];
        return string.Join(' ', parameters.OfType<string>());
    }

    public TermChoice BreaksAlone() => new() { Breaks = Breaks, BreakIn = BreakIn };
}
