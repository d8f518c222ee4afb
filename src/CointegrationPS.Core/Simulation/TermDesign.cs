using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Simulation;

/// <summary>The terms that a simulated series has, and that a study then fits. Times are positions, from 1.</summary>
internal sealed record TermDesign
{
    private const int MostControls = 20;

    public int Controls { get; init; }

    public int StationaryControls { get; init; }

    /// <summary>Of each control's innovation with that of x.</summary>
    public double ControlCorrelation { get; init; } = 0.5;

    public bool Trend { get; init; }

    /// <summary>The number of seasons; null for none.</summary>
    public int? Period { get; init; }

    public int[] BreakAt { get; init; } = [];

    public BreakKind BreakIn { get; init; }

    public int[] ImpulseAt { get; init; } = [];

    public static double TrueCoefficient(LinearTerm term, int place) =>
        term.Kind switch
        {
            TermKind.Trend => 0.05,
            TermKind.Season => place % 2 == 0 ? 1 : -1,
            TermKind.SlopeBreak => 0.2,
            TermKind.Impulse => 5,
            _ => 1,
        };

    /// <summary>Null if there are no terms, as in every design of checkpoint format 1.</summary>
    public TermDesign? OrNone() => Describe().Length == 0 ? null : this;

    public TermChoice ToChoice()
    {
        static TimePoint At(int position) => new(TimeUnit.Number, position);
        return new TermChoice
        {
            Trend = Trend,
            Seasonal = Period is not null,
            Period = Period,
            Breaks = Array.ConvertAll(BreakAt, At),
            BreakIn = BreakIn,
            Impulses = Array.ConvertAll(ImpulseAt, At),
        };
    }

    public void Validate()
    {
        Require.Between("ControlCount", Controls, 0, MostControls);
        Require.Between("StationaryControlCount", StationaryControls, 0, MostControls);
        Require.That(
            Math.Abs(ControlCorrelation) < 1,
            "ControlCorrelation",
            ControlCorrelation,
            "above -1 and below 1"
        );
    }

    public string Describe()
    {
        string?[] parts =
        [
            Controls != 0 ? ShowCount(Controls, "wandering control") : null,
            StationaryControls != 0 ? ShowCount(StationaryControls, "stationary control") : null,
            Controls != 0 || StationaryControls != 0 ? $"correlated {Show(ControlCorrelation)}" : null,
            Trend ? "trend" : null,
            Period is null ? null : $"{Period} seasons",
            .. BreakAt.Select(time => $"{BreakIn.ToString().ToLowerInvariant()} break at {time}"),
            .. ImpulseAt.Select(time => $"impulse at {time}"),
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
