using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>A column without relations: its steps are an autoregression whose innovations get random signs.</summary>
internal sealed class DrawnColumn
{
    private const int PilotDraws = 60;

    /// <summary>A Dickey-Fuller ratio far beyond that of any random walk, and as low as those of true pairs.</summary>
    private const double UnlikeAWalk = -5.5;

    private const int FewestUnlike = 3;

    private readonly SeriesProcess _walk;

    public DrawnColumn(ScreenedColumn column, long seed, Work work)
    {
        _walk = SeriesProcess.Wandering(column.Values, column.Series.Positions, work) with { MeanStep = 0 };
        DrawPlan pilot = new(PilotDraws, seed) { Purpose = StreamPurpose.Pilot };
        IsNoisy = Resampling.Draw(pilot, CreatePilot, work.Silent).Count(ratio => ratio < UnlikeAWalk) >= FewestUnlike;
    }

    public int Length => _walk.Observed.Length;

    /// <summary>Whether its draws often look stationary, as after spikes, and so seem related to any other.</summary>
    public bool IsNoisy { get; }

    /// <summary>Turns the signs, which start at the second place, into a drawn series.</summary>
    public void Draw(Span<double> levels)
    {
        Vectors.Multiply(levels[1..], levels[1..], _walk.Innovations);
        _walk.Recursion.Run(levels[1..]);
        _walk.Accumulate(levels[1..], levels);
    }

    private Func<RandomStream, double> CreatePilot()
    {
        double[] levels = new double[Length];
        return random =>
        {
            random.FillSigns(levels);
            Draw(levels);
            return SpanMoments.Of(levels).DickeyFuller();
        };
    }
}
