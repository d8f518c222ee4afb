using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Regression;

/// <summary>A model fitted to a whole sample by least squares: what all tests of that model start from.</summary>
internal sealed class ModelFit
{
    public const int ShortestForTests = 10;

    public ModelFit(Sample sample, IRegressionModel model, Work work)
    {
        sample.RequireUsable(
            model.ParameterNames.Count + 2,
            $"a fit of {ShowCount(model.ParameterNames.Count, "parameter")}"
        );
        Sample = sample;
        Model = model;
        Curve = model.Fit(sample, work);
        Residuals = ResidualsOf(Curve);
    }

    public Sample Sample { get; }

    public IRegressionModel Model { get; }

    public IFittedCurve Curve { get; }

    public double[] Residuals { get; }

    public int ParameterCount => Model.ParameterNames.Count;

    public bool IsExact => Sample.IsRoundingNoise(Vectors.SumOfSquares(Residuals), Sample.Length);

    public string Equation => EquationOf(Curve);

    /// <summary>A fit whose residuals can be tested.</summary>
    public static ModelFit ForTesting(Sample sample, IRegressionModel model, Work work)
    {
        sample.RequireUsable(Math.Max(ShortestForTests, model.ParameterNames.Count + 4), "this test");
        ModelFit fit = new(sample, model, work);
        if (!fit.Curve.Converged)
        {
            throw new CointegrationException(ErrorId.NotConverged, fit.Curve.Notes[0]);
        }

        return fit.IsExact
            ? throw new CointegrationException(
                ErrorId.ExactFit,
                $"The fit is exact ({fit.Equation}): its residuals are rounding noise, so nothing is left to test."
            )
            : fit;
    }

    public string EquationOf(IFittedCurve curve) => $"{Sample.Labels.YName} = {curve.Describe(Sample.Labels.XName)}";

    public double[] ResidualsOf(IFittedCurve curve)
    {
        double[] residuals = new double[Sample.Length];
        for (int i = 0; i < residuals.Length; i++)
        {
            residuals[i] = Sample.Y[i] - curve.ValueAt(Sample.X[i]);
        }

        return residuals;
    }
}
