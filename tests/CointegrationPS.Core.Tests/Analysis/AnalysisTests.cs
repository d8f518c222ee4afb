using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Tests.Analysis;

public class AnalysisTests
{
    private static readonly AnalysisSettings Three = new(
        [new(ModelKind.Cubic), new(), new(ModelKind.Quadratic)],
        new(),
        null,
        99,
        1,
        0.05
    );

    /// <summary>The bound is 95% less three standard errors of 50 series. </summary>
    [Theory, Trait("Kind", Slow)]
    [InlineData(ModelKind.Linear)]
    [InlineData(ModelKind.Quadratic)]
    [InlineData(ModelKind.Cubic)]
    public void TheSimplestFormThatStandsIsTheTrueOne(ModelKind truth)
    {
        var share = Share(Design(200) with { Model = new(truth) }, 50, sample =>
            Analyse(sample).Models.FirstOrDefault(model => !model.FormRejected)?.Model == truth.ToString()
        );
        Report($"Named in {share}");
        Assert.InRange(share, 0.857, 1);
    }

    [Fact, Trait("Kind", Slow)]
    public void IndependentRandomWalksShowNoRelation()
    {
        var share = Share(Design(200, 0) with { Correlation = 0, ErrorAR = 1, Sigma = 1 }, 50, sample =>
            !Analyse(new Sample(sample.X, [.. sample.Y.Zip(sample.X, (y, x) => y - x)])).RelationShown
        );
        Report($"None in {share}");
        Assert.InRange(share, 0.857, 1);
    }

    [Fact]
    public void AStationaryXGetsItsCaution()
    {
        var sample = Simulate(Design(200, 0));
        Assert.Contains(
            "X looks stationary",
            Analyse(new Sample(Vectors.Differences(sample.X), Vectors.Differences(sample.Y))).Verdict
        );
        Assert.DoesNotContain("X looks stationary", Analyse(sample).Verdict);
    }

    [Fact]
    public void TheVerdictCanSayThatNothingFits()
    {
        var sample = Simulate(Design(300));
        var result = Analyse(new Sample(sample.X, [.. sample.Y.Zip(sample.X, (y, x) => y + (3 * Math.Sin(x)))]));
        Assert.Matches("^Rejected.*not exactly in any form tried", result.Verdict);
        Assert.Equal(["Linear", "Quadratic", "Cubic"], result.Models.Select(model => model.Model));
    }

    [Fact]
    public void ATimeIndexForXCostsOnlyThePartsThatNeedRandomSteps()
    {
        var sample = Simulate(Design(60));
        var result = Analyse(
            new Sample(
                [.. Enumerable.Range(1950, 60).Select(year => (double)year)],
                [.. sample.Y.Select((y, t) => t + y - sample.X[t])]
            )
        );
        Assert.Null(new Comparison(result.Models[0], One).UnitRoot);
        Assert.Contains(result.Notes, note => note.Contains("time index"));
        Assert.Equal("NotApplicable", result.Outcome);
    }

    /// <summary>By hand: the sorted p-values times 4, 3, 2 and 1, made increasing.</summary>
    [Fact]
    public void HolmsAdjustment()
    {
        var result = Analyse(Simulate(Design(40)));
        double[] raw = [0.04, 0.01, 0.6, 0.03];
        var adjusted = AcrossGroups.Adjust(
            [.. raw.Select(p => new AnalysisResult(result.Sample, Three, new(false, p, 0.05, 1), result.Finding))],
            One
        );
        Close([0.09, 0.04, 0.6, 0.09], [.. adjusted.Select(group => group.AdjustedRelationPValue.Value)], 1e-12);
    }

    [Fact]
    public void ProgressRunsOnceFromStartToEnd()
    {
        var reports = new List<(string Activity, double Fraction)>();
        new SeriesAnalysis(
            Simulate(Design(100)),
            Three,
            new(1, (activity, fraction) => reports.Add((activity, fraction)), default)
        ).Run();
        Assert.Equal(["Analysing"], reports.Select(report => report.Activity).Distinct());
        Assert.Equal(reports.OrderBy(report => report.Fraction), reports);
        Assert.Equal(1, reports[^1].Fraction);
    }

    private static AnalysisResult Analyse(Sample sample) => new SeriesAnalysis(sample, Three, One).Run();
}
