using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.TimeSeries.Estimation;

/// <summary>
/// Polynomial estimators whose standard errors hold when x has a unit root and is endogenous. Given the bandwidth, they
/// match R's cointReg.
/// </summary>
internal static class CointegratingRegression
{
    /// <summary>Phillips and Hansen (1990), extended to powers of x by Wagner and Hong (2016).</summary>
    public static PolynomialEstimate FullyModified(ModelFit fit, PolynomialBasis basis, double? givenBandwidth)
    {
        double[] u = fit.Residuals[1..];
        double[] v = Vectors.Differences(fit.Sample.X);
        double bandwidth = givenBandwidth ?? LongRun.AndrewsBandwidth(u, v);
        double omegaUv = LongRun.Covariance(u, v, bandwidth);
        double loading = omegaUv / LongRun.Covariance(v, v, bandwidth);
        double deltaPlus = LongRun.OneSided(v, u, bandwidth) - (loading * LongRun.OneSided(v, v, bandwidth));

        LeastSquares solver = new(u.Length, basis.Degree + 1);
        basis.Fill(solver, fit.Sample.X.AsSpan(1));
        solver.Factor();
        double[] yPlus = fit.Sample.Y[1..];
        Vectors.AddScaled(yPlus, -loading, v);
        solver.Solve(yPlus);

        // Each regressor's bias is Delta+ times the sum of its derivative in x.
        double[] bias =
        [
            .. Enumerable
                .Range(0, basis.Degree + 1)
                .Select(power =>
                    power == 0
                        ? 0
                        : deltaPlus
                            * power
                            / basis.Scale
                            * fit.Sample.X.Sum(x => Math.Pow(basis.Standardise(x), power - 1))
                ),
        ];
        double[][] factor = solver.InverseGramFactor();
        foreach (double[] column in factor)
        {
            Vectors.AddScaled(solver.Coefficients, -Vectors.Dot(column, bias), column);
        }

        double variance = LongRun.Covariance(u, u, bandwidth) - (loading * omegaUv);
        return new PolynomialEstimate(
            new PolynomialCurve(basis, solver.Coefficients),
            PolynomialEstimate.Scale(factor, variance),
            bandwidth
        );
    }

    /// <summary>
    /// Saikkonen (1991) and Stock and Watson (1993): least squares with leads and lags of the steps of x.
    /// </summary>
    public static PolynomialEstimate Dynamic(ModelFit fit, PolynomialBasis basis, EstimatorSettings settings)
    {
        int n = fit.Sample.Length;
        int terms = basis.Degree + 1;
        int most = Math.Min(100, (n - terms - 5) / 2);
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
        double[] steps = Vectors.Differences(fit.Sample.X);
        LeastSquares solver = new(rows, terms + lead + lag + 1);
        basis.Fill(solver, fit.Sample.X.AsSpan(lag + 1, rows));
        for (int shift = 0; shift <= lead + lag; shift++)
        {
            steps.AsSpan(shift, rows).CopyTo(solver.Column(terms + shift));
        }

        double[] residuals = fit.Sample.Y[(lag + 1)..^lead];
        solver.Factor();
        solver.Solve(residuals);
        double bandwidth = settings.LongRunBandwidth ?? LongRun.AndrewsBandwidth(residuals);
        double[][] factor = PolynomialEstimate.Scale(
            solver.InverseGramFactor().Select(column => column[..terms]),
            LongRun.Covariance(residuals, residuals, bandwidth)
        );
        return new PolynomialEstimate(
            new PolynomialCurve(basis, solver.Coefficients[..terms]),
            factor,
            bandwidth,
            lead,
            lag
        );
    }
}
