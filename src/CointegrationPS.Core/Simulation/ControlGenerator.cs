using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Simulation;

/// <summary>
/// Simulates controls, on a stream of their own so that x and the errors are those of the same seed without them. All
/// share a part of the innovation of x. A wandering one is endogenous in its own right too.
/// </summary>
internal static class ControlGenerator
{
    private const double StationaryRoot = 0.5;

    public static Control[] Generate(
        TermDesign terms,
        double endogeneity,
        double[] xi,
        double[] errorsOwnPart,
        RandomStream random
    )
    {
        static double Mix(double share, double common, double own) =>
            (share * common) + (Math.Sqrt(1 - (share * share)) * own);

        Control One(int index)
        {
            bool wanders = index < terms.Controls;
            double[] values = new double[xi.Length];
            for (int t = 0; t < values.Length; t++)
            {
                double own = Mix(
                    wanders ? endogeneity / Math.Sqrt(terms.Controls + 1) : 0,
                    errorsOwnPart[t],
                    random.NextNormals().First
                );
                values[t] = Mix(terms.ControlCorrelation, xi[t], own);
            }

            new Recursion(wanders ? 1 : StationaryRoot).Run(values);
            return new Control($"Z{index + 1}", values);
        }

        return [.. Enumerable.Range(0, terms.Controls + terms.StationaryControls).Select(One)];
    }
}
