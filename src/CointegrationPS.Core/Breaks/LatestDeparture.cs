using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Breaks;

/// <summary>
/// The latest points, where they lie far to one side of the relation of earlier ones. A search for changes needs many
/// of them, and for an end a relation that is shown.
/// </summary>
/// <param name="Row">The first of them.</param>
/// <param name="ZScore">That of the last, in standard deviations of the earlier points.</param>
internal sealed record LatestDeparture(int Row, double ZScore)
{
    private const double FarOff = 4;

    private const int ShortestRun = 3;

    /// <summary>Fewer points must be further off, since real spreads have spikes.</summary>
    private const double FarOffAlone = 6;

    /// <summary>Null if the series ends near its relation.</summary>
    public static LatestDeparture? In(ModelFit fit)
    {
        // The earlier points may hold little or nothing of a dummy, so each keeps its coefficient from the whole.
        bool IsRefitted(LinearTerm term) =>
            term.Kind == TermKind.Trend
            || (term.Kind == TermKind.Control && !fit.Sample.Controls[term.Control].IsDeterministic);
        double[][] design = new DesignColumns(fit).All;
        double[][] columns =
        [
            .. design[..fit.CurveParameterCount],
            .. design[fit.CurveParameterCount..].Where((_, term) => IsRefitted(fit.Terms[term])),
        ];
        SlowSeries series = new(fit.Residuals, columns, [], fit.Sample.X, []);

        int tenth = Math.Max(ShortestRun, series.Length / 10);

        // One bad tick among the earlier points would widen their spread enough to hide a break.
        double[] calm = AdditiveOutlier.WithoutSpikes(series.Errors);
        LatestDeparture? Beyond(double limit, int points, int tenthsLeftOut)
        {
            int earlier = series.Length - (tenthsLeftOut * tenth);
            SlowSeries mended = series with { Errors = [.. calm[..earlier], .. series.Errors[earlier..]] };
            double[] deviations = mended.FittedTo(..earlier, []).Deviations;
            double unit = Math.Max(fit.Sample.NoiseFloor, Vectors.StandardDeviation(deviations.AsSpan(..earlier)));
            double side = Math.CopySign(1, deviations[^1]);
            int Since(double far) => 1 + Array.FindLastIndex(deviations, own => side * own <= far * unit);
            return Since(limit) <= series.Length - points ? new(Since(FarOff), deviations[^1] / unit) : null;
        }

        // A run that is longer than a tenth pulls the relation along, unless more is left out.
        return Beyond(FarOff, ShortestRun, 1)
            ?? Beyond(FarOffAlone, 1, 1)
            ?? Beyond(FarOff, tenth, 2)
            ?? Beyond(FarOff, 2 * tenth, 4);
    }
}
