using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Simulation;
using CointegrationPS.Simulation.Studies;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace CointegrationPS.Studies;

/// <summary>
/// Wagner and Hong's (2016) LM test: whether two more powers of x enter a fully modified regression, with the long-run
/// covariances of the null's residuals.
/// </summary>
internal static class WagnerHong
{
    private const int AddedPowers = 2;

    public static double PValue(ModelFit fit)
    {
        int first = fit.CurveParameterCount;
        ModelFit wider = new(
            fit.Sample,
            fit.Model with
            {
                Curve = new PolynomialModel(first - 1 + AddedPowers),
            },
            Work.SingleThreaded
        );
        Estimate estimate = CointegratingRegression.FullyModified(wider, Endogeneity.Of(fit, null));
        Vector<double> added = Vector<double>.Build.Dense(
            ((PolynomialCurve)estimate.Model.Curve).Standardised[first..]
        );
        Matrix<double> factor = Matrix<double>.Build.DenseOfColumnArrays(
            estimate.Law!.CovarianceFactor().Select(column => column[first..(first + AddedPowers)])
        );
        double statistic = added * factor.TransposeAndMultiply(factor).Solve(added);
        return SpecialFunctions.GammaUpperRegularized(AddedPowers / 2.0, Math.Max(0, statistic) / 2);
    }

    /// <summary>The rejection rate on the series of each polynomial design in a Monte Carlo checkpoint.</summary>
    public static void PrintRates(string checkpoint)
    {
        Work work = Work.SingleThreaded;
        Study study = CheckpointFile.Read(checkpoint).Study;
        foreach (SeriesDesign design in study.Designs.Where(design => design.Model.Create() is PolynomialModel))
        {
            SeriesGenerator generator = new(design, work);
            bool Rejects(int replication)
            {
                Sample sample = generator.Generate(study.Seed, replication, work).Sample;
                return PValue(ModelFit.ForTesting(sample, generator.Model, work)) <= Runner.Alpha;
            }

            double rate = ParallelEnumerable.Range(1, study.Replications).Count(Rejects) / (double)study.Replications;
            Console.WriteLine($"{checkpoint}\t{rate}");
        }
    }
}
