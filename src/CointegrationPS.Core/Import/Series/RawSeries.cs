using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Series;

/// <summary>
/// One group's values before cleaning; NaN is missing. <paramref name="Place"/> says where a point came from.
/// </summary>
internal sealed record RawSeries(
    SeriesLabels Labels,
    TimePoint[] Times,
    double[] X,
    double[]? Y,
    Func<int, string> Place,
    params Control[] Controls
)
{
    /// <summary>Every column of values under its name: x, then any y, then the controls.</summary>
    public Control[] Columns =>
        [new(Labels.XName, X), .. Y is null ? [] : new Control[] { new(Labels.YName, Y) }, .. Controls];

    public bool IsRising => Times.Zip(Times.Skip(1)).All(pair => pair.Second.Key > pair.First.Key);

    public bool IsComplete(int i) =>
        !double.IsNaN(X[i]) && !double.IsNaN(Y?[i] ?? 0) && (Controls is [] || HasControlsAt(i));

    public RawSeries Map(Func<double[], double[]> change) =>
        this with
        {
            X = change(X),
            Y = Y is null ? null : change(Y),
            Controls = Array.ConvertAll(Controls, control => control with { Values = change(control.Values) }),
        };

    /// <summary>Other columns at the same times.</summary>
    public RawSeries Of(Control x, Control? y, Control[] controls) =>
        this with
        {
            Labels = Labels with
            {
                XName = x.Name,
                XIsLogged = x.IsLogged,
                YName = y?.Name ?? Labels.YName,
                YIsLogged = y?.IsLogged ?? Labels.YIsLogged,
            },
            X = x.Values,
            Y = y?.Values,
            Controls = controls,
        };

    public RawSeries Relabelled(Func<SeriesLabels, SeriesLabels> change) => this with { Labels = change(Labels) };

    public RawSeries WithNote(string note) => Relabelled(labels => labels with { Notes = [.. labels.Notes, note] });

    /// <summary>A note about these times, and how to say it of those among them that a window has.</summary>
    public RawSeries WithNote(string note, IEnumerable<TimePoint> times, Func<TimePoint[], string> word) =>
        WithNote(note)
            .Relabelled(labels => labels with { DatedNotes = [.. labels.DatedNotes, new(note, [.. times], word)] });

    /// <summary>A note that ends with the first few of these times. Its lead is given their number.</summary>
    public RawSeries WithNote(TimePoint[] times, Func<int, string> lead)
    {
        string Word(TimePoint[] some) => $"{lead(some.Length)} {ShowList(some.Select(time => time.ToString()), 3)}.";
        return times is [] ? this : WithNote(Word(times), times, Word);
    }

    public RawSeries Keep(int[] indices) =>
        Map(values => Array.ConvertAll(indices, i => values[i])) with
        {
            Times = Array.ConvertAll(indices, i => Times[i]),
            Place = i => Place(indices[i]),
        };

    public RawSeries Where(Func<int, bool> keep)
    {
        int[] indices = [.. Enumerable.Range(0, Times.Length).Where(keep)];
        return indices.Length == Times.Length ? this : Keep(indices);
    }

    /// <summary>Refuses a repeated time.</summary>
    public RawSeries InTimeOrder()
    {
        if (IsRising)
        {
            return this;
        }

        RawSeries sorted = Keep([.. Enumerable.Range(0, Times.Length).OrderBy(i => Times[i].Key)]);
        int repeat = Enumerable.Range(1, Times.Length - 1).FirstOrDefault(i => sorted.Times[i] == sorted.Times[i - 1]);
        return repeat == 0
            ? sorted
            : throw new CointegrationException(
                ErrorId.DuplicateTime,
                $"The time {sorted.Times[repeat].ValueText} occurs twice: in {sorted.Place(repeat - 1)} and in "
                    + $"{sorted.Place(repeat)}. If one row is wrong, remove it. If they belong to different series, "
                    + "name all the columns that tell those apart in -GroupBy. "
                    + "If the hour or month stands in another column, name both in -TimeColumn."
            );
    }

    private bool HasControlsAt(int i) => Array.TrueForAll(Controls, control => !double.IsNaN(control.Values[i]));
}
