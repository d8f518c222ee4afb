using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap;

/// <summary>
/// The statistics that one test has drawn so far. A draw depends only on the seed and its number, so a test that needs
/// more makes just the further ones.
/// </summary>
internal sealed class KeptDraws
{
    private double[][] _made = [];
    private long _seed;

    public double[][] Upto(DrawPlan plan, Func<Func<RandomStream, double[]>> createDraw, Work work)
    {
        Resampling.Validate(plan.Draws);
        (_made, _seed) = (plan.Seed == _seed ? _made : [], plan.Seed);
        if (plan.Draws > _made.Length)
        {
            DrawPlan further = plan with { Draws = plan.Draws - _made.Length, FirstNumber = _made.Length };
            _made = [.. _made, .. Resampling.Draw(further, createDraw, work)];
        }

        return _made[..plan.Draws];
    }
}
