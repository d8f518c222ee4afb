using CointegrationPS.Data.Calendars;

namespace CointegrationPS.Data;

/// <summary>A sample as stored files hold it.</summary>
internal sealed record StoredSample(
    string XName,
    string YName,
    TimePoint[] Times,
    double[] X,
    double[] Y,
    Control[] Controls
)
{
    public static StoredSample Of(Sample sample) =>
        new(sample.Labels.XName, sample.Labels.YName, sample.Times, sample.X, sample.Y, sample.Controls);

    /// <summary>For x, y and each control. Files that did not record it knew a logarithm by its name.</summary>
    public bool[] LoggedByName() =>
        [.. Controls.Select(control => control.Name).Prepend(YName).Prepend(XName).Select(Control.NamesLogarithm)];

    public Sample ToSample(SeriesLabels labels, bool[] logged, Calendar? calendar = null) =>
        new(X, Y, labels with { XIsLogged = logged[0], YIsLogged = logged[1] }, Times)
        {
            Controls = [.. Controls.Select((control, j) => control with { IsLogged = logged[2 + j] })],
            Calendar = calendar ?? Calendar.Of(Times),
        };
}
