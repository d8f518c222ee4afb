using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// Draws x and the controls together, from the last dates of a wild draw. For one thread.
/// </summary>
internal sealed class RegressorSampler
{
    private readonly SeriesProcess[] _processes;

    private readonly double[][] _levels;
    private readonly WildDraw _wild;
    private readonly double[] _filtered;

    public RegressorSampler(RegressorProcess process, WildDraw wild)
    {
        (_processes, _wild) = ([process.X, .. process.Controls], wild);

        _levels = Array.ConvertAll(_processes, series => series.Observed.ToArray());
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
            process.Recursion.Run(_filtered);
            ReadOnlySpan<double> latest = _filtered.AsSpan(^_levels[i].Length);
            if (process.Tie is double[] tie)
            {
                AddTie(i, tie, latest);
            }
            else
            {
                process.Accumulate(latest[1..], _levels[i]);
            }
        }
    }

    private void AddTie(int index, double[] tie, ReadOnlySpan<double> deviations)
    {
        double[] values = _levels[index];
        for (int t = 0; t < values.Length; t++)
        {
            values[t] = tie[0] + (tie[1] * _processes[index].Elapsed(t)) + deviations[t];
        }

        for (int earlier = 0; earlier < index; earlier++)
        {
            Vectors.AddScaled(values, tie[2 + earlier], _levels[earlier]);
        }
    }
}
