using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Screening;

/// <summary>
/// A column in the world without relations: its steps are an autoregression, whose innovations get each date's sign.
/// </summary>
internal sealed class UnrelatedWalk
{
    private readonly int _firstStep;
    private readonly double[] _innovations;
    private readonly Recursion _recursion;

    public UnrelatedWalk(SeriesMatrix.Column column, Work work)
    {
        double[] steps = Vectors.Centred(Vectors.Differences(column.Values));
        int order = Autoregression.ChooseOrder(steps, SeriesProcess.MostLags(steps.Length), work);
        double[] coefficients = Autoregression.Fit(steps, order, work);
        _recursion = new Recursion(coefficients);
        (_firstStep, _innovations) = (column.First + 1, Autoregression.Filter(steps, coefficients));
    }

    public ReadOnlySpan<double> Draw(double[] signs, double[] buffer)
    {
        Span<double> levels = buffer.AsSpan(0, _innovations.Length + 1);
        levels[0] = 0;
        Vectors.Multiply(levels[1..], signs.AsSpan(_firstStep, _innovations.Length), _innovations);
        _recursion.Run(levels[1..]);
        Vectors.Accumulate(levels[1..], levels);
        return levels;
    }
}
