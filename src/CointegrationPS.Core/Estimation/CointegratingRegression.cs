using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Estimation;

/// <summary>
/// Estimators of a polynomial with its terms, whose standard errors hold when the regressors have unit roots and are
/// endogenous. Given the bandwidth, they match R's cointReg.
/// </summary>
internal static class CointegratingRegression
{
    /// <summary>Phillips and Hansen (1990), extended to powers of x by Wagner and Hong (2016).</summary>
    public static Estimate FullyModified(ModelFit fit, Endogeneity endogeneity)
    {
        int rows = fit.Sample.Length - 1;
        LeastSquares solver = new(rows, fit.ParameterCount);
        fit.FillDesign(solver.Column, fit.Sample.Regressors, 1, rows);
        solver.Factor();
        Collinearity.Refuse(solver, fit, "after the first point, which FullyModified drops");
        solver.Solve(endogeneity.Corrected(fit.Sample.Y));

        double[] bias = Bias(fit, endogeneity.DeltaPlus);
        double[][] factor = solver.InverseGramFactor();
        foreach (double[] column in factor)
        {
            Vectors.AddScaled(solver.Coefficients, -Vectors.Dot(column, bias), column);
        }

        return Of(fit, Estimate.LawOf(fit, solver.Coefficients, factor, endogeneity.Variance), endogeneity.Bandwidth);
    }

    /// <summary>
    /// Saikkonen (1991) and Stock and Watson (1993): least squares with leads and lags of the regressors' steps.
    /// </summary>
    public static Estimate Dynamic(ModelFit fit, EstimatorSettings settings)
    {
        int n = fit.Sample.Length;
        double[][] regressors = fit.Sample.RandomRegressors;
        fit.Sample.RequireUsable(fit.ParameterCount + regressors.Length + 4, "the Dynamic estimator");
        int most = Math.Min(100, (n - fit.ParameterCount - regressors.Length - 4) / (regressors.Length + 1));
        int usual = Math.Min(most / 2, WholeRoot.SchwertFloor(4, n));
        (int lead, int lag) = (settings.Lead ?? usual, settings.Lag ?? usual);
        Require.Between("Lead", lead, 0, most, ErrorId.InvalidLag, $" for {n} points");
        Require.Between(
            "Lag",
            lag,
            0,
            most - lead,
            ErrorId.InvalidLag,
            $" for {n} points and {ShowCount(lead, "lead")}"
        );

        int rows = n - 1 - lead - lag;
        LeastSquares solver = new(rows, fit.ParameterCount + (regressors.Length * (lead + lag + 1)));
        fit.FillDesign(solver.Column, fit.Sample.Regressors, lag + 1, rows);
        int next = fit.ParameterCount;
        foreach (double[] steps in regressors.Select(levels => Vectors.Differences(levels)))
        {
            for (int shift = 0; shift <= lead + lag; shift++)
            {
                steps.AsSpan(shift, rows).CopyTo(solver.Column(next++));
            }
        }

        double[] residuals = fit.Sample.Y[(lag + 1)..^lead];
        solver.Factor();
        Collinearity.Refuse(
            solver,
            fit,
            $"between the first {lag + 1} and the last {lead} points, which Dynamic drops"
        );
        solver.Solve(residuals);
        double bandwidth = settings.LongRunBandwidth ?? LongRun.AndrewsBandwidth(residuals);
        double variance = LongRun.Covariance(residuals, residuals, bandwidth);
        CoefficientDistribution law = Estimate.LawOf(fit, solver.Coefficients, solver.InverseGramFactor(), variance);
        return Of(fit, law, bandwidth) with { Lead = lead, Lag = lag };
    }

    /// <summary>
    /// Vogelsang and Wagner (2014): running sums of y on those of the design, and on the regressors themselves.
    /// </summary>
    public static Estimate IntegratedModified(ModelFit fit, double? givenBandwidth)
    {
        int n = fit.Sample.Length;
        double[][] sums = new DesignColumns(fit).All;
        double[] response = [.. fit.Sample.Y];
        Recursion runningSum = new(1);
        Array.ForEach([response, .. sums], values => runningSum.Run(values));

        double[][] design = [.. sums, .. fit.Sample.RandomRegressors];
        fit.Sample.RequireUsable(design.Length + 4, "the IntegratedModified estimator");
        LeastSquares solver = LeastSquares.Of([.. design], n);
        solver.Solve(response);
        Endogeneity endogeneity = Endogeneity.Of(fit, givenBandwidth);
        double[][] factor = Estimate.Sandwich(design, solver.InverseGramFactor(), 1);
        return Of(fit, Estimate.LawOf(fit, solver.Coefficients, factor, endogeneity.Variance), endogeneity.Bandwidth);
    }

    private static Estimate Of(ModelFit fit, CoefficientDistribution law, double bandwidth) =>
        new(fit.WithCoordinates(law.Mean()), law, bandwidth);

    /// <summary>A column's bias is Delta+ of its regressor times the sum of its derivative in that regressor.</summary>
    public static double[] Bias(ModelFit fit, double[] deltaPlus)
    {
        PolynomialBasis basis = ((PolynomialCurve)fit.Curve).Basis;
        double OfPower(int power) =>
            power == 0
                ? 0
                : deltaPlus[0] * power / basis.Scale * fit.Sample.X.Sum(x => Math.Pow(basis.Standardise(x), power - 1));

        int regressor = 0;
        double OfTerm(LinearTerm term) =>
            term.Kind switch
            {
                TermKind.Control when !fit.Sample.Controls[term.Control].IsDeterministic => deltaPlus[++regressor]
                    * fit.Sample.Length,
                TermKind.SlopeBreak => deltaPlus[0] * term.Pattern.Sum(),
                _ => 0,
            };
        return [.. Enumerable.Range(0, basis.Degree + 1).Select(OfPower), .. fit.Terms.Select(OfTerm)];
    }
}
