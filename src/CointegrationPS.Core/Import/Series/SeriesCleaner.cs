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
        series = InRange(series, options.Range).InTimeOrder();
        series = WithoutHoles(TrimEnds(series), options.Missing, series.Labels);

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
            Controls = CleanControls(series, options),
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
        RawSeries known = all.Where(all.IsComplete);
        if (known.Times.Length < 2 || known.Times.Length == all.Times.Length || all.Times[0].Unit == TimeUnit.Row)
        {
            return all;
        }

        Sample own = new(known.X, [], null, known.Times);
        return own.Calendar.UsualStep is not null && own.Calendar.Step != Calendar.Of(all.Times).Step && !own.Gaps.Any()
            ? known
            : all;
    }

    private static Control[] CleanControls(RawSeries series, ReadOptions options)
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

        string[] Matching(string name) =>
            names.Contains(name, anyCase) ? [name] : Array.FindAll(names, options.Wildcard(name));
        string[] logged = [.. options.LogControls.SelectMany(Matching)];
        if (Array.Find(options.LogControls, name => Matching(name) is []) is string stray)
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
            logged.Contains(control.Name, anyCase) && !control.IsLogged ? Logged(control) : control
        );
    }

    private static RawSeries TrimEnds(RawSeries series)
    {
        int n = series.Times.Length;
        int first = Enumerable.Range(0, n).FirstOrDefault(series.IsComplete, -1);
        if (first < 0)
        {
            string names = string.Join(" and ", series.Columns.Select(column => Quote(column.Name)));
            throw Explained(
                ErrorId.NoData,
                n > 0
                    ? $"There is no time with a value of {names}."
                    : "The series is empty, or has no point between -From and -To, or no complete period at "
                        + "that -Frequency.",
                series.Labels
            );
        }

        int last = n - 1 - Enumerable.Range(0, n).First(i => series.IsComplete(n - 1 - i));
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

    private static RawSeries WithoutHoles(RawSeries series, MissingPolicy policy, SeriesLabels asRead)
    {
        int[] holes = [.. Enumerable.Range(0, series.Times.Length).Where(i => !series.IsComplete(i))];
        string Lacking() => series.Columns.First(column => double.IsNaN(column.Values[holes[0]])).Name;
        (RawSeries mended, string verb) = policy switch
        {
            _ when holes is [] => (series, ""),
            MissingPolicy.Drop => (series.Where(series.IsComplete), "Dropped"),
            MissingPolicy.Interpolate => (Interpolate(series), "Interpolated"),
            _ => throw Explained(
                ErrorId.MissingValue,
                $"{Quote(Lacking())} is missing at {Where(series, holes[0])}, inside the series, which has "
                    + $"{ShowCount(holes.Length, "incomplete point")}. Use -Missing Drop or -Missing Interpolate.",
                asRead
            ),
        };
        TimePoint[] times = Array.ConvertAll(holes, i => series.Times[i]);
        return mended.WithNote(times, count => $"{verb} {ShowCount(count, "point")} with a missing value:");
    }

    /// <summary>How the series was read may be the cause, and its notes reach no result.</summary>
    private static CointegrationException Explained(ErrorId id, string message, SeriesLabels labels) =>
        new(id, string.Join(' ', labels.Notes.Distinct().Prepend(message)));

    private static string Where(RawSeries series, int i) =>
        series.Times[i].Unit == TimeUnit.Row ? series.Place(i) : $"{series.Times[i]} ({series.Place(i)})";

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

        return series.Map(Fill);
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
