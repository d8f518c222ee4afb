using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// Draws from an <see cref="NoCointegrationWorld"/>: every date keeps its innovations, with a random sign.
/// </summary>
internal sealed class NoCointegrationSampler : ISeriesSampler
{
    private const int MostAttempts = 50;

    private readonly NoCointegrationWorld _world;
    private readonly IRowRefitter _refitter;
    private readonly DateSigns _source;
    private readonly double[] _signs;
    private readonly double[][] _steps;
    private readonly double[][] _levels;
    private readonly double[] _response;
    private readonly double _tolerableRounding;

    public NoCointegrationSampler(NoCointegrationWorld world, Work work)
    {
        Sample sample = world.Fit.Sample;
        (_world, _refitter) = (world, world.Fit.CreateRefitter(sample.Length, work));
        (_signs, _response) = (new double[sample.Length - 1], new double[sample.Length]);
        _source = new DateSigns(sample.Shared);
        _steps = Array.ConvertAll(world.Innovations, values => new double[values.Length]);
        Regressors drawn = new([.. sample.X], Array.ConvertAll(sample.Controls, control => control.Values.ToArray()));
        _levels = [drawn.X, .. drawn.Controls.Where((_, j) => !sample.Controls[j].IsDeterministic)];
        _tolerableRounding = Math.Max(1e3 * sample.NoiseFloor, 1e-4 * Vectors.StandardDeviation(world.Innovations[^1]));
        Series = new FittedSeries(world.Fit, drawn, new double[sample.Length], work) { DrawnResponse = _response };
    }

    public FittedSeries Series { get; }

    /// <summary>
    /// A series that leaves the model's domain is drawn again: the observed one did not leave it either.
    /// </summary>
    public bool TryDraw(RandomStream random)
    {
        Series.MarkRefilled();
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            Simulate(random);
            if (TryAddCurve() && _refitter.TryResiduals(Series.Regressors, 0, _response, Series.Residuals))
            {
                return true;
            }
        }

        return false;
    }

    private void Simulate(RandomStream random)
    {
        _source.Fill(random, _signs);
        for (int i = 0; i < _steps.Length; i++)
        {
            Vectors.Multiply(_steps[i], _signs, _world.Innovations[i]);
        }

        _world.Steps.Run(_steps);
        for (int i = 0; i < _levels.Length; i++)
        {
            Vectors.AddScaled(_steps[i], 1, _world.Drifts[i]);
            Vectors.Accumulate(_steps[i], _levels[i]);
        }

        _response[0] = 0;
        Vectors.Accumulate(_steps[^1], _response);
    }

    private bool TryAddCurve() => SieveSampler.TryAddCurve(_world.Fit.Curve, Series.X, _response, _tolerableRounding);
}
