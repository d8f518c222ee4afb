using System.Text.Json;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Tests.TimeSeries;

/// <summary>Agreement with statsmodels (statsmodels.json) and with R's cointReg, np and artfima (peers.json).</summary>
public class PeerTests
{
    public static TheoryData<int> UnitRootCases =>
        [.. Enumerable.Range(0, Json("statsmodels.json").GetProperty("Cases").GetArrayLength())];

    [Theory, MemberData(nameof(UnitRootCases))]
    public void UnitRootTestsMatchStatsmodels(int index)
    {
        var entry = Json("statsmodels.json").GetProperty("Cases")[index];
        string Text(string name) => entry.GetProperty(name).GetString();
        var all = Load(Macrodata, new() { XColumns = [Text("X")], YColumns = [Text("Y")] })[0];
        var n = entry.GetProperty("N").GetInt32();
        var (sample, trend, lag) = (
            new Sample(all.X[..n], all.Y[..n]),
            Enum.Parse<Trend>(Text("Trend")),
            entry.GetProperty("GivenLag").Deserialize<int?>()
        );
        var result = Text("Test") switch
        {
            "Adf" => DickeyFuller.TestX(sample, trend, lag, 0.05, One),
            "Kpss" => Kpss.Test(sample, trend, lag, 0.1),
            _ => new EngleGrangerTest().Run(
                ModelFit.ForTesting(sample, new(new PolynomialModel(1), new() { Trend = trend == Trend.Linear }), One),
                new(0.05) { Lag = lag, WithoutConstant = trend == Trend.None },
                One
            ),
        };
        Close(
            [
                entry.GetProperty("Statistic").GetDouble(),
                entry.GetProperty("PValue").GetDouble(),
                .. WithoutSlip(Numbers(entry.GetProperty("Critical")), result),
            ],
            [result.Statistic, result.PValue, .. result.Table],
            1e-6
        );
        Assert.True(!entry.TryGetProperty("Lag", out var used) || used.GetInt32() == result.Lag);
        Assert.Equal(
            result.Reject,
            result.Test == "Kpss" ? result.Statistic > result.CriticalValue : result.Statistic < result.CriticalValue
        );
    }

    [Theory]
    [InlineData("FM-OLS, Bartlett, Andrews", Estimator.FullyModified, null)]
    [InlineData("FM-OLS, Bartlett, bandwidth 8", Estimator.FullyModified, 8.0)]
    [InlineData("D-OLS", Estimator.Dynamic, 8.0)]
    public void EstimatorsMatchCointReg(string name, Estimator estimator, double? bandwidth)
    {
        var peer = Peer(name);
        var result = RegressionEstimation.Run(
            Fit(LogConsumption()),
            new(estimator, 0.05, 2, 2, bandwidth ?? peer.GetProperty("Bandwidth").GetDouble())
        );
        Close(Numbers(peer.GetProperty("Coefficients")), result.Coefficients, 1e-8);
        Close(Numbers(peer.GetProperty("StandardErrors")), result.StandardErrors, 1e-8);
    }

    /// <summary>
    /// cointReg weights the two series by their variances, so its bandwidth moves with their units. Here the residuals
    /// dominate either way.
    /// </summary>
    [Fact]
    public void AndrewsBandwidthIsNearCointRegsAndIgnoresUnits()
    {
        var sample = LogConsumption();
        double Bandwidth(double unit) =>
            RegressionEstimation
                .Run(Fit(new Sample(sample.X, [.. sample.Y.Select(y => y * unit)])), new(Estimator.FullyModified))
                .LongRunBandwidth.Value;
        Report($"Bandwidth {Bandwidth(1)}");
        Close(Peer("Andrews").GetProperty("Bandwidth").GetDouble(), Bandwidth(1), 0.005);
        Close(Bandwidth(1), Bandwidth(1e-3), 1e-9);
    }

    [Theory]
    [InlineData("local constant", Smoother.LocalConstant)]
    [InlineData("local linear", Smoother.LocalLinear)]
    public void SmoothingMatchesNp(string name, Smoother smoother)
    {
        var (peer, sample) = (Peer(name), LogConsumption());
        var lcv = LcvSearch.Run(sample, new(Smoother: smoother), One);
        Close(peer.GetProperty("LcvBandwidth").GetDouble(), lcv.Bandwidth, 1e-4);
        Close(peer.GetProperty("LcvScore").GetDouble(), lcv.Score, 1e-8);
        KernelPoint[] At(double[] at) => KernelRegression.Run(sample, new(0.05), smoother, at, 0.05, One);
        Close(
            Numbers(peer.GetProperty("Fit at 7.8, 8.4, 9.0 with bandwidth 0.05")),
            [.. At([7.8, 8.4, 9.0]).Select(point => point.Fit)],
            1e-10
        );
        Close(
            [.. At(sample.X).Select(point => point.Upper.Value)],
            [.. At(null).Select(point => point.Upper.Value)],
            1e-10
        );
    }

    /// <summary>
    /// artfima maximises the exact likelihood and we Whittle's, so they need only agree to a fraction of a standard
    /// error.
    /// </summary>
    [Fact]
    public void MemoryIsCloseToArtfima()
    {
        var peer = Peer("artfima");
        var errors = Numbers(peer.GetProperty("StandardErrors"));
        var result = WhittleEstimator.Run(Load(DataFile("simulated-500.csv"))[0], false, false, One);
        Close(peer.GetProperty("D").GetDouble(), result.D, 0, errors[0] / 4);
        Close(peer.GetProperty("Lambda").GetDouble(), result.Lambda, 0, errors[1] / 4);
        Close(errors, [result.DStandardError.Value, result.LambdaStandardError.Value], 0.15);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(41)]
    public void AnExactTrendIsRefused(int length)
    {
        var sample = new Sample([.. Enumerable.Range(0, length).Select(i => 2.0 + (3 * i))], []);
        Refuses("DeterministicSeries", () => DickeyFuller.TestX(sample, Trend.Constant, null, 0.05, One));
        Refuses("DeterministicSeries", () => Kpss.Test(sample, Trend.Linear, null, 0.05));
        Refuses("DeterministicSeries", () => WhittleEstimator.Run(sample, false, false, One));
    }

    private static JsonElement Peer(string name) =>
        Json("peers.json").EnumerateObject().Single(entry => entry.Name.Contains(name)).Value;
}
