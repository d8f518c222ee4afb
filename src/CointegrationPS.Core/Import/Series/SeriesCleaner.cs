using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;
using MathNet.Numerics.Interpolation;

namespace CointegrationPS.Import.Series;

/// <summary>The one way from raw values to a sample: order, range, missing values, logarithms.</summary>
internal static class SeriesCleaner
{
    public static Sample Clean(RawSeries series, ReadOptions options)
    {
        ImportLimits.Check(series.Times.Length, ImportLimits.Rows, "The series", "points");
        series = TrimEnds(InRange(series, options.Range).InTimeOrder());
        series = options.Missing switch
        {
            _ when Incomplete(series) is [] => series,
            MissingPolicy.Drop => Drop(series),
            MissingPolicy.Interpolate => Interpolate(series),
            _ => throw MissingInside(series),
        };

        SeriesLabels labels = series.Labels;
        return new Sample(
            options.LogX ? Logarithms(series, series.X, labels.XName) : series.X,
            series.Y is null ? []
                : options.LogY ? Logarithms(series, series.Y, labels.YName)
                : series.Y,
            labels with
            {
                XName = Control.NameIf(options.LogX, labels.XName),
                YName = Control.NameIf(options.LogY, labels.YName),
                LaterX =
                    options.LogX && labels.LaterX is (TimePoint after, double[] later)
                        ? (after, [.. later.TakeWhile(x => x > 0).Select(x => Math.Log(x))])
                        : labels.LaterX,
                XIsLogged = options.LogX || labels.XIsLogged,
                YIsLogged = options.LogY || labels.YIsLogged,
            },
            series.Times
        )
        {
            Controls = CleanControls(series, options.LogControls),
        };
    }

    public static RawSeries InRange(RawSeries series, TimeRange range) =>
        range is { From: null, To: null } ? series : series.Where(i => range.Contains(series.Times[i]));

    /// <summary>
    /// Blank cells are no missing values if the series keeps a coarser calendar than its table and has no gap in that,
    /// as a share does beside a coin that trades at weekends.
    /// </summary>
    public static RawSeries OnOwnCalendar(RawSeries series)
    {
        RawSeries all = series.InTimeOrder();
        RawSeries known = all.Where(i => IsComplete(all, i));
        if (known.Times.Length < 2 || known.Times.Length == all.Times.Length || all.Times[0].Unit == TimeUnit.Row)
        {
            return all;
        }

        Sample own = new(known.X, [], null, known.Times);
        return own.Calendar.UsualStep is not null && own.Calendar.Step != Calendar.Of(all.Times).Step && !own.Gaps.Any()
            ? known
            : all;
    }

    private static bool IsComplete(RawSeries series, int i)
    {
        bool complete = !double.IsNaN(series.X[i]) && !(series.Y is not null && double.IsNaN(series.Y[i]));
        foreach (Control control in series.Controls)
        {
            complete &= !double.IsNaN(control.Values[i]);
        }

        return complete;
    }

    private static Control[] CleanControls(RawSeries series, string[] logged)
    {
        StringComparer anyCase = StringComparer.OrdinalIgnoreCase;
        string[] names = [.. series.Controls.Select(control => control.Name)];
        if (LabelText.Repeated(names, anyCase).FirstOrDefault() is string repeated)
        {
            throw new CointegrationException(
                ErrorId.AmbiguousColumn,
                $"The control {Quote(repeated)} is given twice; give each once."
            );
        }

        if (logged.Except(names, anyCase).FirstOrDefault() is string stray)
        {
            throw new CointegrationException(
                ErrorId.ColumnNotFound,
                $"-LogControl names {Quote(stray)}, but "
                    + (
                        names.Length == 0
                            ? "there are no controls. Name it in -ControlColumn too."
                            : $"the controls are: {ShowList(names.Select(Quote))}."
                    )
            );
        }

        Control Logged(Control control) =>
            new(Control.NameIf(isLogged: true, control.Name), Logarithms(series, control.Values, control.Name))
            {
                IsLogged = true,
            };
        return Array.ConvertAll(series.Controls, control =>
            logged.Contains(control.Name, anyCase) ? Logged(control) : control
        );
    }

    private static RawSeries TrimEnds(RawSeries series)
    {
        int n = series.Times.Length;
        int first = Enumerable.Range(0, n).FirstOrDefault(i => IsComplete(series, i), -1);
        if (first < 0)
        {
            string names = string.Join(" and ", series.Columns.Select(column => Quote(column.Name)));
            string? incomplete = series.Labels.Notes.FirstOrDefault(FrequencyConverter.IsNote);
            throw new CointegrationException(
                ErrorId.NoData,
                n > 0 ? $"There is no time with a value of {names}."
                    : incomplete is not null ? $"The series has no complete period at that -Frequency. {incomplete}"
                    : "The series is empty, or has no point between -From and -To."
                        + string.Concat(series.Labels.Notes.Where(FileOrder.IsNote).Select(note => $" {note}"))
            );
        }

        int last = n - 1 - Enumerable.Range(0, n).First(i => IsComplete(series, n - 1 - i));
        double[] laterX = [.. series.X.Skip(last + 1).TakeWhile(double.IsFinite)];
        (TimePoint, double[]) later = (series.Times[last], laterX);
        series = laterX.Length == 0 ? series : series.Relabelled(labels => labels with { LaterX = later });
        return first == 0 && last == n - 1
            ? series
            : series
                .Where(i => i >= first && i <= last)
                .WithNote(
                    $"Missing values were trimmed from the ends ({first} at the start, {n - 1 - last} "
                        + $"at the end), leaving {series.Times[first]} to {series.Times[last]}.",
                    [],
                    _ => ""
                );
    }

    private static int[] Incomplete(RawSeries series) =>
        [.. Enumerable.Range(0, series.Times.Length).Where(i => !IsComplete(series, i))];

    private static RawSeries Noted(RawSeries mended, RawSeries original, string verb) =>
        mended.WithNote(Array.ConvertAll(Incomplete(original), i => original.Times[i]), times =>
            $"{verb} {ShowCount(times.Length, "point")} with a missing value: "
            + $"{ShowList(times.Select(time => time.ToString()), 3)}."
        );

    private static CointegrationException MissingInside(RawSeries series)
    {
        int[] holes = Incomplete(series);
        string name = series.Columns.First(column => double.IsNaN(column.Values[holes[0]])).Name;
        return new CointegrationException(
            ErrorId.MissingValue,
            $"{Quote(name)} is missing at {Where(series, holes[0])}, inside the series, which has "
                + $"{ShowCount(holes.Length, "incomplete point")}. Use -Missing Drop or -Missing Interpolate."
                + string.Concat(
                    series
                        .Labels.Notes.Where(note => Sentinels.IsNote(note) || FileOrder.IsNote(note))
                        .Select(note => $" {note}")
                )
        );
    }

    private static string Where(RawSeries series, int i) =>
        series.Times[i].Unit == TimeUnit.Row ? series.Place(i) : $"{series.Times[i]} ({series.Place(i)})";

    private static RawSeries Drop(RawSeries series) =>
        Noted(series.Where(i => IsComplete(series, i)), series, "Dropped");

    private static RawSeries Interpolate(RawSeries series)
    {
        double[] keys = Array.ConvertAll(Frequency.ToPeriods(series.Times), time => time.Key);
        double[] Fill(double[] values)
        {
            int[] known = [.. Enumerable.Range(0, values.Length).Where(i => !double.IsNaN(values[i]))];
            LinearSpline line = LinearSpline.InterpolateSorted(
                Array.ConvertAll(known, i => keys[i]),
                Array.ConvertAll(known, i => values[i])
            );
            return [.. values.Select((value, i) => double.IsNaN(value) ? line.Interpolate(keys[i]) : value)];
        }

        return Noted(series.Map(Fill), series, "Interpolated");
    }

    /// <summary>A few such points can be left out; a series that has many does not belong in logarithms.</summary>
    private static string WayOut(RawSeries series, double[] values)
    {
        const int Few = 5;
        double[] bad = Array.FindAll(values, value => value <= 0);
        string marks = string.Join(", ", bad.Distinct().Select(value => Show(value, 15)));
        string them = bad.Length == 1 ? "that point" : $"its {bad.Length} such points";
        string span = series.Times[0].Unit == TimeUnit.Row ? "" : ", or choose a span without them by -From or -To";
        return bad.Length <= Few
            ? $"Work in levels, or leave out {them} by importing with -MissingValue {marks} -Missing Drop{span}."
            : $"It has {bad.Length} such values, so work in levels{span}.";
    }

    private static double[] Logarithms(RawSeries series, double[] values, string name)
    {
        int bad = Array.FindIndex(values, value => value <= 0);
        return bad < 0
            ? Array.ConvertAll(values, Math.Log)
            : throw new CointegrationException(
                ErrorId.NonPositiveLog,
                $"{Quote(name)} is {Show(values[bad], 10)} at {Where(series, bad)}; a logarithm needs "
                    + $"values above 0. {WayOut(series, values)}"
            );
    }
}
