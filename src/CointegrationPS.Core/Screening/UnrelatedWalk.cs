using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Screening;

/// <summary>
/// A column in the world without relations: its steps are an autoregression, whose innovations get each date's sign.
/// </summary>
internal sealed class UnrelatedWalk
{
    private readonly int _firstStep;
    private readonly double[] _innovations;
    private readonly double[] _coefficients;

    public UnrelatedWalk(Wide.Column column, Work work)
    {
        double[] steps = Vectors.Centred(Vectors.Differences(column.Values));
        int order = Autoregression.ChooseOrder(steps, SeriesProcess.MostLags(steps.Length), work);
        _coefficients = Autoregression.Fit(steps, order, work);
        (_firstStep, _innovations) = (column.First + 1, Autoregression.Filter(steps, _coefficients));
    }

    [MethodImpl(Simd.Kernel)]
    public ReadOnlySpan<double> Draw(double[] signs, double[] buffer)
    {
        Span<double> levels = buffer.AsSpan(0, _innovations.Length + 1);
        levels[0] = 0;
        Vectors.Multiply(levels[1..], signs.AsSpan(_firstStep, _innovations.Length), _innovations);
        for (int t = 1; t < levels.Length; t++)
        {
            for (int lag = 1; lag <= Math.Min(t, _coefficients.Length); lag++)
            {
                levels[t] += _coefficients[lag - 1] * levels[t - lag];
            }
        }

        for (int t = 1; t < levels.Length; t++)
        {
            levels[t] += levels[t - 1];
        }

        return levels;
    }
}
