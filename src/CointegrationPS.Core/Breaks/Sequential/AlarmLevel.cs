namespace CointegrationPS.Breaks.Sequential;

/// <summary>The detector's threshold, for a chance of about Alpha of a false alarm in a span of points.</summary>
/// <param name="History">The points before the first that is judged.</param>
/// <param name="Horizon">The points to be judged; null if the watch runs on.</param>
/// <param name="Alpha">The chance of a false alarm in the span.</param>
internal sealed record AlarmLevel(int History, int? Horizon, double Alpha)
{
    /// <summary>A year of business days.</summary>
    public const int UsualSpan = 250;

    /// <summary>In histories. A threshold for a longer span would be beyond the detector's reach.</summary>
    private const int LongestSpan = 20;

    // Simulated errors are too tame to set a threshold for real ones. These three describe the quantiles of the largest
    // detector on real series with a planted line, as the studies measure them.
    private const double Least = 1.25;
    private const double PerLogGrowth = 1.65;
    private const double Tail = 0.25;

    /// <summary>Whether the user vouches for the relation, as for a peg.</summary>
    public bool IsKnown { get; init; }

    public int Span =>
        Horizon is int points ? (int)Math.Min(points, (long)LongestSpan * History) : Math.Max(UsualSpan, History);

    /// <summary>A watch that runs on outgrows a short history, and the caution that it called for.</summary>
    public double At(int row)
    {
        double known = Horizon is null ? Math.Clamp(row / 2, History, Span) : History;
        return (Least + (PerLogGrowth * Math.Log(1 + (Span / known)))) * Math.Pow(0.05 / Alpha, Tail);
    }
}
