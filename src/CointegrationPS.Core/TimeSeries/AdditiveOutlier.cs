using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// A value that leaps away from both its neighbours. It makes an I(1) series look stationary.
/// </summary>
/// <param name="Row">Where it is.</param>
/// <param name="Share">Its share of the sum of the series' squared steps.</param>
internal sealed record AdditiveOutlier(int Row, double Share)
{
    /// <summary>In robust standard deviations of the steps.</summary>
    private const double LeastLeap = 5;

    /// <summary>In robust standard deviations of the values. Real spreads have smaller spikes of their own.</summary>
    private const double LeastSpike = 12;

    /// <summary>
    /// An end has one neighbour, and leaps from an outlier as far as that does, so it must leap further.
    /// </summary>
    private const double EndHandicap = 1.5;

    /// <summary>Up to so many points in a row may be one outlier.</summary>
    private const int LongestRun = 3;

    public int Length { get; init; } = 1;

    public int[] Rows => [.. Enumerable.Range(Row, Length)];

    /// <summary>Then it is more likely an error than an event.</summary>
    public bool DrownsTheRest => Share > (Length > 1 ? 0.8 : 0.9);

    /// <summary>Then neighbouring steps are so opposed that one lag no longer makes up for it.</summary>
    public bool MimicsStationarity => Share > 0.25;

    /// <summary>Then it may sway a test.</summary>
    public bool IsLarge => Share > 0.1;

    /// <summary>
    /// The worst one in the residuals or in x, which hides its own residual by its leverage. Points with an impulse do
    /// not count.
    /// </summary>
    public static AdditiveOutlier? Find(ModelFit fit) =>
        fit.Sample.Once((nameof(AdditiveOutlier), fit.Residuals), () => Seek(fit));

    private static AdditiveOutlier? Seek(ModelFit fit)
    {
        int[] known = ImpulseRows(fit);
        return new[] { fit.Residuals, fit.Sample.X }
            .Select(values => Mended(values, known))
            .SelectMany(values => new[] { In(values), RunIn(values) })
            .OfType<AdditiveOutlier>()
            .MaxBy(point => point.Share);
    }

    /// <summary>The fit without a large one, which would make every deviation look short-lived.</summary>
    public static ModelFit LeftOutOf(ModelFit fit, Work work) =>
        Find(fit) is { IsLarge: true } outlier ? new(outlier.RemovedFrom(fit.Sample), fit.Model, fit.Terms, work) : fit;

    public static int[] ImpulseRows(ModelFit fit) =>
        [.. fit.Terms.Where(term => term.Kind == TermKind.Impulse).Select(term => Array.IndexOf(term.Pattern, 1))];

    /// <summary>The values with those of some rows replaced by the mean of the nearest others.</summary>
    public static double[] Mended(double[] values, params int[] rows)
    {
        double[] mended = rows.Length == 0 ? values : [.. values];
        foreach (int row in rows)
        {
            int Nearest(int direction)
            {
                int other = row;
                while (rows.Contains(other))
                {
                    other += direction;
                }

                return other;
            }

            mended[row] = new[] { Nearest(-1), Nearest(1) }
                .Where(other => other >= 0 && other < values.Length)
                .Average(other => values[other]);
        }

        return mended;
    }

    /// <summary>
    /// Hampel's filter: a run of up to three values far from the median around it is replaced by that. A shift that
    /// lasts is left as it is.
    /// </summary>
    public static double[] WithoutSpikes(double[] values)
    {
        const int Window = 7;
        double far =
            LeastSpike
            * Math.Max(DataChecks.RobustSpread(values), DataChecks.RobustSpread(Vectors.Differences(values)));
        double[] calm = [.. values];
        Span<double> around = stackalloc double[Window];
        for (int row = 0; row < values.Length; row++)
        {
            values.AsSpan(Math.Clamp(row - (Window / 2), 0, values.Length - Window), Window).CopyTo(around);
            around.Sort();
            calm[row] = Math.Abs(values[row] - around[Window / 2]) > far ? around[Window / 2] : values[row];
        }

        return calm;
    }

    public string Objection(Sample sample) =>
        Length > 1
            ? $"Any finding would rest on {Length} points: those from {sample.TimeAt(Row)} leap away from the "
                + "others, and drown them."
            : $"Any finding would rest on one point: {sample.TimeAt(Row)} leaps away from its "
                + "neighbours, which makes an I(1) series look stationary.";

    public Sample RemovedFrom(Sample sample) =>
        new(Mended(sample.X, Rows), Mended(sample.Y, Rows), sample.Labels, sample.Times)
        {
            Controls = Array.ConvertAll(sample.Controls, control =>
                control.IsDeterministic ? control : control with { Values = Mended(control.Values, Rows) }
            ),
        };

    /// <summary>
    /// A few points in a row that drown the rest: they leap out, and come back unless the series ends.
    /// </summary>
    private static AdditiveOutlier? RunIn(double[] values)
    {
        double[] steps = [0, .. Vectors.Centred(Vectors.Differences(values)), 0];
        int leap = Vectors.ArgMax(Array.ConvertAll(steps, Math.Abs));
        double squares = Vectors.SumOfSquares(steps);
        IEnumerable<AdditiveOutlier> runs =
            from length in Enumerable.Range(2, LongestRun - 1)
            from row in new[] { leap, leap - length }
            where row >= 0 && row + length <= values.Length && values.Length > 4 * length
            let edges = (In: steps[row], Out: steps[row + length])
            where
                row == 0 || row + length == values.Length || Math.Abs(edges.In + edges.Out) < Math.Abs(steps[leap]) / 2
            select new AdditiveOutlier(row, ((edges.In * edges.In) + (edges.Out * edges.Out)) / squares)
            {
                Length = length,
            };
        return runs.FirstOrDefault(run => run.DrownsTheRest);
    }

    /// <summary>The worst one in a series.</summary>
    public static AdditiveOutlier? In(double[] values)
    {
        double[] steps = Vectors.Centred(Vectors.Differences(values));
        double Leap(int row) =>
            row == 0 ? Math.Abs(steps[0])
            : row == steps.Length ? Math.Abs(steps[^1])
            : steps[row - 1] * steps[row] < 0 ? Math.Min(Math.Abs(steps[row - 1]), Math.Abs(steps[row]))
            : 0;

        int worst = Enumerable
            .Range(0, values.Length)
            .MaxBy(row => row == 0 || row == steps.Length ? Leap(row) / EndHandicap : Leap(row));
        double squares = Vectors.SumOfSquares(steps.AsSpan(Math.Max(0, worst - 1)..Math.Min(steps.Length, worst + 1)));
        double spread = DataChecks.RobustSpread(steps);
        return spread > 0 && Leap(worst) > LeastLeap * spread
            ? new AdditiveOutlier(worst, squares / Vectors.SumOfSquares(steps))
            : null;
    }
}
