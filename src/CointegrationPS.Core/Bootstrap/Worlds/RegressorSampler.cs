using System.Runtime.CompilerServices;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// Draws x and the controls together. They are the last <c>length</c> dates of a wild draw. For one thread.
/// </summary>
internal sealed class RegressorSampler
{
    private readonly SeriesProcess[] _processes;
    private readonly Recursion[] _recursions;
    private readonly double[][] _levels;
    private readonly WildDraw _wild;
    private readonly double[] _filtered;

    public RegressorSampler(RegressorProcess process, WildDraw wild, int length)
    {
        (_processes, _wild) = ([process.X, .. process.Controls], wild);
        _recursions = Array.ConvertAll(_processes, series => new Recursion(series.Coefficients));
        _levels = Array.ConvertAll(_processes, series => Continued(series.Observed, length));
        (Shocks, _filtered) = (new double[wild.Length], new double[wild.Length]);
        Regressors = new Regressors(_levels[0], _levels[1..]);
    }

    public Regressors Regressors { get; }

    /// <summary>The innovations behind the steps of x, with their run-in.</summary>
    public double[] Shocks { get; }

    public void Draw()
    {
        _wild.Fill(_processes[0].Innovations, Shocks);
        for (int i = 0; i < _processes.Length; i++)
        {
            SeriesProcess process = _processes[i];
            if (process.IsFixed)
            {
                continue;
            }

            _wild.Fill(process.Innovations, _filtered);
            _recursions[i].Run(_filtered);
            ReadOnlySpan<double> latest = _filtered.AsSpan(^_levels[i].Length);
            if (process.Tie is double[] tie)
            {
                AddTie(i, tie, latest);
            }
            else
            {
                Accumulate(process, latest, _levels[i]);
            }
        }
    }

    /// <summary>Beyond the data a time index goes on counting, and a dummy keeps its last value.</summary>
    public static double[] Continued(double[] observed, int length)
    {
        double[] values = new double[length];
        observed.CopyTo(values, 0);
        double step = length > observed.Length && DataChecks.HasEqualSteps(observed) ? observed[1] - observed[0] : 0;
        for (int t = observed.Length; t < length; t++)
        {
            values[t] = values[t - 1] + step;
        }

        return values;
    }

    /// <summary>
    /// When |r| is near 1 the size is inflated both by shrinking the drift and by forcing a draw to end where the data
    /// did.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    private static void Accumulate(SeriesProcess process, ReadOnlySpan<double> steps, double[] levels)
    {
        (double level, double drift) = (process.Observed[0], process.MeanStep);
        for (int t = 1; t < levels.Length; t++)
        {
            level += steps[t] + drift;
            levels[t] = level;
        }
    }

    private void AddTie(int index, double[] tie, ReadOnlySpan<double> deviations)
    {
        double[] values = _levels[index];
        for (int t = 0; t < values.Length; t++)
        {
            values[t] = tie[0] + (tie[1] * t) + deviations[t];
        }

        for (int earlier = 0; earlier < index; earlier++)
        {
            Vectors.AddScaled(values, tie[2 + earlier], _levels[earlier]);
        }
    }
}
