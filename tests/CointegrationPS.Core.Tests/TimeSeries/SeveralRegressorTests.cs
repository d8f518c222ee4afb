using System.Text.Json;
using CointegrationPS.Cointegration;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Tests.TimeSeries;

/// <summary>Agreement with R's lm and cointReg, and with Python's statsmodels and arch (peers-several.json).</summary>
public class SeveralRegressorTests
{
    public static TheoryData<string> Estimates => PeerIds("OLS", "FM-OLS", "DOLS", "IM-OLS");

    public static TheoryData<string> EngleGranger => PeerIds("Engle-Granger");

    public static TheoryData<string> PhillipsOuliaris => PeerIds("Phillips-Ouliaris");

    [Theory, MemberData(nameof(Estimates))]
    public void EstimatorsMatchR(string id)
    {
        var (fit, trend, values) = Case(id);
        var estimator = id.Split('/')[1] switch
        {
            "OLS" => Estimator.LeastSquares,
            "FM-OLS" => Estimator.FullyModified,
            "DOLS" => Estimator.Dynamic,
            _ => Estimator.IntegratedModified,
        };
        var settings = PeerEntry(id).GetProperty("settings");
        int? Setting(string name) => settings.TryGetProperty(name, out var value) ? value.GetInt32() : null;
        var terms = RegressionEstimation
            .Run(fit, new(estimator, 0.05, Setting("leads"), Setting("lags"), Setting("M")))
            .Terms.ToArray();

        // R puts the trend after the constant.
        terms = trend == Trend.Linear ? [terms[0], terms[^1], .. terms[1..^1]] : terms;
        Close(Numbers(values.GetProperty("coefficients")), [.. terms.Select(term => term.Estimate)], 1e-6);
        Close(Numbers(values.GetProperty("standardErrors")), [.. terms.Select(term => term.StandardError.Value)], 1e-6);
    }

    [Theory, MemberData(nameof(EngleGranger))]
    public void EngleGrangerMatchesStatsmodels(string id)
    {
        var (fit, trend, values) = Case(id);
        var lags = PeerEntry(id).GetProperty("settings").GetProperty("adfLags");
        var result = new EngleGrangerTest().Run(
            fit,
            new(0.05)
            {
                Lag = lags.ValueKind == JsonValueKind.Number ? lags.GetInt32() : null,
                WithoutConstant = trend == Trend.None,
            },
            One
        );
        Close(
            [
                values.GetProperty("statistic").GetDouble(),
                values.GetProperty("pValue").GetDouble(),
                .. WithoutSlip(Numbers(values.GetProperty("criticalValues1_5_10")), result),
            ],
            [result.Statistic, result.PValue, .. result.Table],
            1e-6
        );
    }

    [Theory, MemberData(nameof(PhillipsOuliaris))]
    public void PhillipsOuliarisMatchesArch(string id)
    {
        var (fit, trend, values) = Case(id);
        var bandwidth = PeerEntry(id).GetProperty("settings").GetProperty("M").GetDouble();
        var result = new PhillipsOuliarisTest().Run(
            fit,
            new(0.05) { LongRunBandwidth = bandwidth, WithoutConstant = trend == Trend.None },
            One
        );
        Close(
            values.GetProperty("statistic").GetDouble(),
            id[^2..] switch
            {
                "Zt" => result.Statistic,
                "Za" => result.Za.Value,
                _ => result.Pu.Value,
            },
            1e-6
        );
    }

    [Fact]
    public void TheTableIsRefusedWhereItDoesNotHold()
    {
        CointegrationResult Test(ModelFit fit) => new EngleGrangerTest().Run(fit, new(0.05), One);
        var sample = Simulate(Design(100));
        Refuses("ConflictingParameters", () => Test(Fit(sample, 2)), "a curve", "-Method Bootstrap");
        Refuses("ConflictingParameters", () => Test(Fit(sample, new TermChoice { Breaks = [Row(50)] })), "a break");
        Refuses(
            "ConflictingParameters",
            () => Test(Fit(Simulate(Design(100) with { Terms = new() { Controls = 5 } }))),
            "more than 5"
        );
    }

    /// <summary>
    /// By hand: x^3 - 3x has its peak at -1 and its trough at 1. 1.984 is t(98)'s quantile in Fisher's table.
    /// </summary>
    [Fact]
    public void ACubicHasTwoTurningPointsAndIntervalsUseT()
    {
        var sample = Simulate(Design(102, 0) with { Model = new(Formula: "x^3 - 3*x", Start: []), Sigma = 0.01 });
        var result = RegressionEstimation.Run(Fit(sample, 3), new(Estimator.LeastSquares));
        Assert.Equal(["Peak", "Trough"], result.TurningPoints.Select(point => point.Kind));
        Close([-1, 1], [.. result.TurningPoints.Select(point => point.X)], 0.01);
        Assert.All(result.TurningPoints, point =>
            Assert.True(point.Lower < point.X && point.X < point.Upper && point.Upper - point.Lower < 0.1)
        );
        Assert.Null(result.TurningPoint);
        Close(
            1.984,
            (result.Terms[3].Upper.Value - result.Terms[3].Estimate) / result.Terms[3].StandardError.Value,
            3e-4
        );
    }

    private static (ModelFit Fit, Trend Trend, JsonElement Values) Case(string id)
    {
        var entry = PeerEntry(id);
        var trended = entry.GetProperty("settings").GetProperty("deterministic").GetString() == "ct";
        return (
            Fit(PeerData(entry), new TermChoice { Trend = trended }),
            trended ? Trend.Linear : Trend.Constant,
            entry.GetProperty("values")
        );
    }
}
