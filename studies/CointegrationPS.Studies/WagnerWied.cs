using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Studies;

/// <summary>
/// Wagner and Wied's (2017) detector for a line, on fully modified residuals, as R's cointmonitoR has it.
/// </summary>
internal static class WagnerWied
{
    /// <summary>Their 5% value for one regressor and a constant, when half of the points calibrate.</summary>
    public const double ThresholdForHalf = 2.339;

    /// <summary>The detector at each point after the history.</summary>
    public static double[] Path(Sample all, int history, bool trend = false, double? bandwidth = null)
    {
        RegressionModel line = new(new PolynomialModel(1), new TermChoice { Trend = trend });
        ModelFit fit = new(all.Slice(..history), line, Work.SingleThreaded);
        Endogeneity endogeneity = Endogeneity.Of(fit, bandwidth);
        FittedModel model = CointegratingRegression.FullyModified(fit, endogeneity).Model with
        {
            Terms = TermBuilder.Build(all, line.Terms),
        };
        Endogeneity throughout = endogeneity with
        {
            Steps = Array.ConvertAll(all.RandomRegressors, levels => Numerics.Vectors.Differences(levels)),
        };
        double[] sums = Designs.Filtered([0, .. throughout.Corrected(model.ResidualsOf(all))], 1);

        double n = all.Length;
        double excess = -sums.Take(history).Sum(sum => sum * sum);
        double[] path = new double[all.Length - history];
        for (int i = 0; i < path.Length; i++)
        {
            excess += sums[history + i] * sums[history + i];
            double share = double.Lerp(history / n, 1, i / (path.Length - 1.0));
            path[i] = Math.Abs(excess) / (n * n * endogeneity.Variance * Math.Pow(share, trend ? 5 : 3));
        }

        return path;
    }
}
