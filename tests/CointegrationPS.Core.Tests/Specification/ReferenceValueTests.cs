using System.Globalization;
using System.Text.RegularExpressions;
using CointegrationPS.Data;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Tests.Specification;

/// <summary>Every value of expected.json, which the dense NumPy implementation produced.</summary>
public class ReferenceValueTests
{
    public static TheoryData<int> Cases => [.. Enumerable.Range(0, Json("expected.json").GetArrayLength())];

    [Theory, MemberData(nameof(Cases))]
    public void Snu(int index) => ForEach(index, "Snu [statistic, p]", (name, expected, fit, h, b) =>
        {
            var settings = new BlockSettings(
                Enum.Parse<ResidualKind>(name.Split('/')[0]),
                Enum.Parse<FitScope>(name.Split('/')[1])
            );
            var result = new KernelTests(fit, h, 0.05, Two).BySubsampling(new SnuStatistic(), settings, b);
            Close(expected[0], result.Statistic, 1e-8);
            Assert.Equal(expected[1], result.PValue);
        });

    [Theory, MemberData(nameof(Cases))]
    public void Mhm(int index) => ForEach(index, "Mhm [statistic, bias, p]", (name, expected, fit, h, b) =>
        {
            var full = name.Contains("Full");
            var statistic = new MhmStatistic(
                name.StartsWith("d 1", StringComparison.Ordinal) ? new(1, 0.138) : new(0.3),
                full ? BiasBlocks.From([3, 4]) : new(),
                name.Contains("weight") ? [0.2, 9] : null
            );
            var result = new KernelTests(fit, h, 0.05, Two).BySubsampling(
                statistic,
                new(Scope: full ? FitScope.Full : FitScope.Block),
                b
            );
            Close(expected[..2], [result.Statistic, result.Bias.Value], 1e-8);
            Assert.Equal(expected[2], result.PValue);
        });

    [Theory, MemberData(nameof(Cases))]
    public void PortmanteauTest(int index) =>
        ForEach(index, "Portmanteau [statistic, p]", (name, expected, fit, _, _) =>
        {
            var numbers = Regex
                .Matches(name, "[0-9]+")
                .Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture))
                .ToArray();
            var result = new Portmanteau(fit, numbers[0], name.Contains("published"), One).Test(numbers[1], 0.05);
            Close(expected, [result.Statistic, result.PValue], 1e-8);
            Assert.Equal(result.Reject, result.Statistic > result.CriticalValue);
        });

    [Theory, MemberData(nameof(Cases))]
    public void Lcv(int index) => ForEach(index, "Lcv [bandwidth, score]", (name, expected, fit, _, _) =>
        {
            var result = LcvSearch.Run(
                fit.Sample,
                name switch
                {
                    "default" => new(),
                    "as published" => LcvSettings.Published,
                    _ => new(1, 0.1),
                },
                Two
            );
            Close(expected[0], result.Bandwidth, 1e-4);
            Close(expected[1], result.Score, 1e-8);
        });

    [Theory, MemberData(nameof(Cases))]
    public void Whittle(int index) => ForEach(index, "Whittle [d, lambda]", (name, expected, fit, _, _) =>
        {
            if (name == "default" && DataChecks.HasEqualSteps(fit.Sample.X))
            {
                Refuses("DeterministicSeries", () => WhittleEstimator.Run(fit.Sample, false, false, Two));
                return;
            }

            var result = WhittleEstimator.Run(fit.Sample, false, name != "default", Two);
            Close(expected[0], result.D, 1e-4);

            // On the boundary of 1e-6 the objective is flat, and the reference stops up to 1e-9 short of it.
            Close(expected[1], result.Lambda, 1e-4, 1e-9);
            Assert.Equal(expected[1] is < 1.01e-6 or > 2.99, result.OnBoundary);
        });

    private static void ForEach(int index, string section, Action<string, double[], ModelFit, Bandwidth, int> check)
    {
        var entry = Json("expected.json")[index];
        var fit = Fit(
            SampleOf(entry.GetProperty("Source").GetString().Split(", ")),
            entry.GetProperty("Degree").GetInt32()
        );
        Assert.Equal(entry.GetProperty("N").GetInt32(), fit.Sample.Length);
        Assert.All(entry.GetProperty(section).EnumerateObject(), value =>
            check(
                value.Name,
                Numbers(value.Value),
                fit,
                Fixed(entry.GetProperty("Bandwidth").GetDouble()),
                entry.GetProperty("BlockSize").GetInt32()
            )
        );
    }

    private static Sample SampleOf(string[] source) =>
        source switch
        {
            ["simulated-500.csv"] => Load(DataFile(source[0]))[0],
            ["real/statsmodels-macrodata.csv", _] => LogConsumption(),
            [_, var country, _] => Load(
                Shared(source[0]),
                new()
                {
                    XColumns = ["GdpPerHead"],
                    YColumns = ["CdiacCarbonPerHead"],
                    Groups = [country],
                    LogX = true,
                    LogY = true,
                }
            )[0],
            _ => Load(Shared(source[0]))[0],
        };
}
