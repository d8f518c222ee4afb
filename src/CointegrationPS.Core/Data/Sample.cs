using System.Collections.Concurrent;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Data;

/// <summary>One series in time order, with finite values throughout. Y is empty when only x was read.</summary>
internal sealed class Sample(double[] x, double[] y, SeriesLabels? labels = null, TimePoint[]? times = null)
{
    public const int MaximumLength = 10_000_000;
    public const int MostRandomControls = 100;

    /// <summary>Fourth powers of values inside this range neither overflow nor underflow.</summary>
    public const double LargestMagnitude = 1e50;

    private readonly ConcurrentDictionary<object, object?> _known = [];
    private double? _noiseFloor;
    private int _periodMonths = -1;

    public double[] X => x;

    public double[] Y => y;

    public Control[] Controls { get; init; } = [];

    /// <summary>Null unless the series is drawn together with others.</summary>
    public SharedDates? Shared { get; init; }

    public Regressors Regressors => field ??= new(x, Array.ConvertAll(Controls, control => control.Values));

    /// <summary>x, then the controls that are not dummies or time indices.</summary>
    public double[][] RandomRegressors =>
        field ??= [x, .. Controls.Where(control => !control.IsDeterministic).Select(control => control.Values)];

    public int Length => x.Length;

    public SeriesLabels Labels { get; } = labels ?? SeriesLabels.Plain;

    /// <summary>What every result about this sample must pass on: how it was read, and the data checks.</summary>
    public IReadOnlyList<string> Notes => field ??= [.. Labels.Notes, .. DataChecks.Run(this)];

    /// <summary>Residuals whose root mean square is below this may be nothing but the rounding of x and y.</summary>
    public double NoiseFloor =>
        _noiseFloor ??=
            1e-14 * (Magnitude(y) + (Magnitude(x) * Vectors.StandardDeviation(y) / Vectors.StandardDeviation(x)));

    public TimePoint[] Times =>
        field ??= times is null
            ? [.. Enumerable.Range(0, Length).Select(TimeAt)]
            : FirstDays.Marked(times, PeriodMonths);

    /// <summary>Those of the periods that its dates begin and print as, in a slice as in the whole; or 0.</summary>
    public int PeriodMonths
    {
        get => _periodMonths < 0 ? _periodMonths = FirstDays.MonthsOf(times ?? []) : _periodMonths;
        private init => _periodMonths = value;
    }

    public Calendar Calendar
    {
        get => field ??= Calendar.Of(Times);
        init;
    }

    /// <summary>Each row's steps since the first, or in a slice since the first of the whole.</summary>
    public long[] Positions
    {
        get =>
            field ??= times is null
                ? [.. Enumerable.Range(0, Length).Select(row => (long)row)]
                : Calendar.Positions(times);
        private init;
    }

    /// <summary>The rows before which points are missing.</summary>
    public IEnumerable<int> Gaps =>
        Enumerable.Range(1, Length - 1).Where(row => Positions[row] - Positions[row - 1] > 1);

    /// <summary>A row's time as a parameter must give it to mean that row alone.</summary>
    public TimePoint InstantAt(int row) => TimeAt(row) with { IsInstant = Calendar.IsWithinDays };

    public TimePoint TimeAt(int index) => times is null ? new(TimeUnit.Row, index + 1) : Times[index];

    /// <summary>A time that was stored or worked out, to print as the series' own do.</summary>
    public TimePoint AsOwn(TimePoint time) => time.AsPeriodOf(PeriodMonths);

    /// <summary>The same x and times with another response, and no controls.</summary>
    public Sample WithResponse(double[] response, string name) => new(x, response, Labels with { YName = name }, times);

    /// <summary>The same series as one of several on a grid, or with null by itself.</summary>
    public Sample On(SharedDates? dates) =>
        new(x, y, Labels, Times)
        {
            Controls = Controls,
            Calendar = Calendar,
            Shared = dates,
        };

    public Sample Without(Predicate<Control> unwanted) =>
        Array.Exists(Controls, unwanted)
            ? new(x, y, Labels, times) { Controls = [.. Controls.Where(control => !unwanted(control))] }
            : this;

    /// <summary>Without some of its points, and with a note that says why.</summary>
    public Sample Except(Range rows, string note)
    {
        T[] Rest<T>(T[] all) => all.Length == 0 ? [] : [.. all[..rows.Start], .. all[rows.End..]];
        return new(Rest(x), Rest(y), Labels with { Notes = [.. Labels.Notes, note] }, Rest(Times))
        {
            Controls = Array.ConvertAll(Controls, control => control with { Values = Rest(control.Values) }),
            Shared = Shared is null ? null : Shared with { Places = Rest(Shared.Places) },
        };
    }

    public Sample Slice(Range rows, Predicate<Control>? withoutControls = null) =>
        new(x[rows], y[rows], Labels with { Notes = [] }, Times[rows])
        {
            Controls =
            [
                .. Controls
                    .Select(control => control with { Values = control.Values[rows] })
                    .Where(control => withoutControls?.Invoke(control) != true),
            ],
            Calendar = Calendar,
            Positions = Positions[rows],
            PeriodMonths = PeriodMonths,
        };

    /// <summary>x, y and the controls.</summary>
    public Control[] Columns() =>
        [
            new(Labels.XName, x) { IsLogged = Labels.XIsLogged },
            new(Labels.YName, y) { IsLogged = Labels.YIsLogged },
            .. Controls,
        ];

    /// <summary>A diagnosis is made once, however many tests and notes ask for it.</summary>
    public T Once<T>(object question, Func<T> find) => (T)_known.GetOrAdd(question, _ => find())!;

    public bool IsRoundingNoise(double sumOfSquares, int count) => !(sumOfSquares > count * NoiseFloor * NoiseFloor);

    /// <summary>Refuses a sample that is too short for the purpose, or does not vary.</summary>
    public void RequireUsable(int minimumLength, string purpose)
    {
        if (Length < minimumLength)
        {
            throw new CointegrationException(
                ErrorId.TooFewPoints,
                $"The series has {ShowCount(Length, "point")}; {purpose} needs at least {minimumLength}."
            );
        }

        RequireVariation(x, Labels.XName);
        if (y.Length > 0)
        {
            RequireVariation(y, Labels.YName);
        }

        Array.ForEach(Controls, control => RequireVariation(control.Values, control.Name));
    }

    /// <summary>
    /// For the methods that model the steps of all regressors, whose work grows with the cube of their number.
    /// </summary>
    public void RequireFewControls() =>
        Require.Within(
            RandomRegressors.Length - 1,
            MostRandomControls,
            "controls that are no dummies",
            "Keep those that matter."
        );

    public void RequireRandomX()
    {
        if (DataChecks.HasEqualSteps(x))
        {
            throw new CointegrationException(
                ErrorId.DeterministicSeries,
                $"{Quote(Labels.XName)} moves by exactly {Show(Vectors.Differences(x).MinBy(Math.Abs))} at "
                    + "every point, like a time index; a stochastic series is needed."
            );
        }
    }

    public static bool IsConstant(double[] values)
    {
        (double min, double max) = Vectors.Range(values);
        return max - min <= 1e-14 * Math.Max(-min, max);
    }

    private static double Magnitude(double[] values)
    {
        (double min, double max) = Vectors.Range(values);
        return Math.Max(-min, max);
    }

    private static void RequireVariation(double[] values, string name)
    {
        (double min, double max) = Vectors.Range(values);
        if (IsConstant(values))
        {
            throw new CointegrationException(
                ErrorId.ConstantSeries,
                $"{Quote(name)} is constant: all {values.Length} values are {Show(min, 10)}. It must vary."
            );
        }

        if (max - min < 1 / LargestMagnitude)
        {
            throw new CointegrationException(
                ErrorId.ValueOutOfRange,
                $"{Quote(name)} varies by only {Show(max - min)}; "
                    + $"rescale it to vary by at least {Show(1 / LargestMagnitude)}."
            );
        }
    }
}
