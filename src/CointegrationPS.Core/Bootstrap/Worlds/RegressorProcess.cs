using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>How x and the controls are drawn, in every null world.</summary>
internal sealed record RegressorProcess(SeriesProcess X, SeriesProcess[] Controls)
{
    /// <summary>The first innovation for which every regressor has all its lags.</summary>
    public int FirstComplete => Controls.Append(X).Max(process => process.Coefficients.Length);

    public static RegressorProcess Fit(Sample sample, Work work)
    {
        sample.RequireFewControls();
        double[][] all = [sample.X, .. sample.Regressors.Controls];
        SeriesProcess OfControl(Control control, int index) =>
            SeriesProcess.OfControl(
                control.Values,
                control.IsDeterministic,
                sample.Positions,
                all[..(index + 1)],
                work
            );
        return new RegressorProcess(
            SeriesProcess.Wandering(sample.X, sample.Positions, work),
            [.. sample.Controls.Select(OfControl)]
        );
    }

    public RegressorProcess From(int first) =>
        new(X.From(first), Array.ConvertAll(Controls, control => control.From(first)));
}
