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
}
