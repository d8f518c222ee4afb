using CointegrationPS.Analysis;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Panels;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Screening;
using CointegrationPS.Studies;
using CointegrationPS.Tests.Support;
using CointegrationPS.TimeSeries;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.Analysis;

/// <summary>What must not matter to a result, and what all commands must say alike.</summary>
[Trait("Kind", Slow)]
public class AgreementTests
{
    private static readonly DateTime Monday = new(2021, 3, 1);

    /// <summary>The plain answer is Engle and Granger's test on the dates found by a join of the framework's.</summary>
    [Theory, ClassData(typeof(Seeds))]
    public void AScreenedPairIsThatOfItsTwoSeriesAlone(int seed)
    {
        var random = Stream(seed);
        Sample Daily(int number)
        {
            var (first, missing, weekdays) = (
                random.NextIndex(60),
                0.1 * random.NextIndex(3),
                random.NextIndex(2) == 0
            );
            var days = Enumerable
                .Range(first, 150 + random.NextIndex(60))
                .Where(day => (day % 7 < 5 || !weekdays) && random.NextUniform() >= missing);
            TimePoint[] times = [.. days.Select(day => TimePoint.FromDate(Monday.AddDays(day)))];
            return Column(
                $"{number}",
                [.. Walk(random, times.Length).Select(value => value * Math.Pow(100, number - 2))],
                times
            );
        }

        Sample[] daily = [.. Enumerable.Range(0, 5).Select(Daily)];
        var weekly = Column(
            "weekly",
            Walk(random, 60),
            [.. Enumerable.Range(0, 60).Select(week => TimePoint.FromDate(Monday.AddDays(7 * week)))]
        );
        var pairs = Screen([weekly, .. daily]).Pairs().ToArray();
        Assert.Equal(10, pairs.Length);
        Assert.All(pairs, pair =>
        {
            var (x, y) = (
                daily.Single(own => own.Labels.Group == pair.XName),
                daily.Single(own => own.Labels.Group == pair.YName)
            );
            var common = x
                .Times.Zip(x.X)
                .Join(y.Times.Zip(y.X), a => a.First, b => b.First, (a, b) => (X: a.Second, Y: b.Second))
                .ToArray();
            var fit = Helpers.Fit(new([.. common.Select(point => point.X)], [.. common.Select(point => point.Y)]));
            var plain = new EngleGrangerTest().Run(fit, new(0.05) { Lag = 1 }, One);
            Close(
                [common.Length, plain.Statistic, fit.Fitted.Coefficients[1]],
                [pair.N, pair.Statistic, pair.Slope],
                1e-8
            );
            Assert.Equal(fit.Sample.Y, pair.Data().Y);
        });
    }

    [Theory, InlineData(0), InlineData(1), InlineData(2)]
    public void UnitsChangeNoTest(int seed)
    {
        double[] Figures(double ofX, double ofY)
        {
            Sample[] members =
            [
                .. Members(seed)
                    .Select(own => new Sample(
                        [.. own.X.Select(x => ofX * (x + 50))],
                        [.. own.Y.Select(y => ofY * y)],
                        own.Labels,
                        own.Times
                    )),
            ];
            var (analysis, panel) = (Analyse(members[0]), Panel(members));
            return
            [
                .. Enum.GetValues<CointegrationTest>()
                    .Select(test => Test(members[0], test))
                    .SelectMany(result => new[] { result.Statistic, result.PValue }),
                analysis.RelationPValue.Value,
                (double)analysis.Finding.Kind,
                panel.RelationPValue,
                panel.CrossDependence.Statistic,
                panel.MeanGroup[1].TRatio.Value,
                panel.CommonEffects[1].TRatio.Value,
                .. Screen(Columns(members[0]))
                    .Pairs()
                    .SelectMany(pair => new[] { pair.Statistic, pair.AdjustedPValue }),
            ];
        }

        Close(Figures(1, 1), Figures(1e9, 1e-4), 1e-6);
    }

    /// <summary>A model with a trend takes any line in time out of y, so across a gap too.</summary>
    [Theory, InlineData(0), InlineData(1), InlineData(2)]
    public void ATrendAcrossAGapChangesNoTestWithATrend(int seed)
    {
        double[] Figures(double slope)
        {
            var own = Members(seed)[0];
            var fit = Helpers.Fit(
                new Sample(
                    own.X,
                    [.. own.Y.Zip(own.Times, (y, time) => y + (slope * time.Key))],
                    own.Labels,
                    own.Times
                ),
                new TermChoice { Trend = true }
            );
            ICointegrationTest[] tests = [new EngleGrangerTest(), new PhillipsOuliarisTest()];
            var combined = new CombinedTest(fit).Draw(new(39, 1), One);
            return
            [
                .. tests
                    .Select(test => test.Run(fit, new(0.05, 39, 1), One))
                    .SelectMany(result => new[] { result.Statistic, result.PValue }),
                combined.Observed,
                combined.PValue,
                DickeyFuller.TestX(new(fit.Sample.Y, [], null, own.Times), Trend.Linear, null, 0.05, One).Statistic,
                RegressionEstimation.Run(fit, new(Estimator.LowFrequency, 0.05)).Terms[1].TRatio.Value,
            ];
        }

        Close(Figures(0), Figures(3), 1e-6);
    }

    [Theory, InlineData(0), InlineData(1), InlineData(2)]
    public void AnUnrelatedMemberChangesNoOtherMembersEstimate(int seed)
    {
        var members = Members(seed);
        var early = Column("early", Walk(Stream(100), 90), [.. Enumerable.Range(1870, 90).Select(Row)])
            .WithResponse(Walk(Stream(101), 90), "Y");
        var (without, with) = (Panel(members), Panel([.. members, early]));
        Assert.Equal(
            without.Members.Select(own => (own.Slope, own.Lower)),
            with.Members.SkipLast(1).Select(own => (own.Slope, own.Lower))
        );
    }

    [Theory]
    [InlineData("stable", "looks stationary (")]
    [InlineData("trend", "looks stationary around a trend")]
    [InlineData("tick", "has an outlier at")]
    public void AllAgreeOnWhatIsWrongWithASeries(string kind, string trouble)
    {
        foreach (var seed in Enumerable.Range(0, 3))
        {
            var random = Stream(seed);
            var walk = Walk(random, 200);
            var odd =
                kind == "tick"
                    ? [.. Walk(random, 200).Select((level, t) => level + (t == 70 ? 20 : 0))]
                    : OddColumns.Of(kind, random)[..200];
            Sample sample = new(walk, odd, new("g", "X", "Y"));
            var note = Assert.Single(Diagnosis.Notes(Helpers.Fit(sample), One), note =>
                note.StartsWith("'Y' ", StringComparison.Ordinal)
            );
            Assert.Contains(trouble, note);
            Assert.Contains(note, Analyse(sample).Notes);
            Assert.Contains(
                $"g: {note}",
                Panel([sample, new(Walk(random, 200), Walk(random, 200), new("h", "X", "Y"))]).Notes
            );
            Assert.Contains(Screen(Columns(sample)).Notes(), said => said.StartsWith(note, StringComparison.Ordinal));
        }
    }

    /// <summary>Each lacks the years 1939 to 1945.</summary>
    private static Sample[] Members(int seed)
    {
        TimePoint[] years = [.. Enumerable.Range(1900, 77).Where(year => year is < 1939 or > 1945).Select(Row)];
        return
        [
            .. ManyStudy
                .Simulated(Stream(seed), 4, years.Length, 0.3, 0.7)
                .Select((own, i) => new Sample(own.X, own.Y, new($"g{i}", "X", "Y"), years)),
        ];
    }

    private static Sample Column(string name, double[] values, TimePoint[] times) =>
        new(values, [], new(name, "X", "Y"), times);

    private static Sample[] Columns(Sample sample) =>
        [Column("X", sample.X, sample.Times), Column("Y", sample.Y, sample.Times)];

    private static AnalysisSettings Settings => new([new()], new(), null, 39, 1, 0.05);

    private static AnalysisResult Analyse(Sample sample) => new SeriesAnalysis(sample, Settings, One).Run();

    private static CointegrationResult Test(Sample sample, CointegrationTest test) =>
        test == CointegrationTest.Combined
            ? CointegrationResult.Drawn(
                "Combined",
                Helpers.Fit(sample),
                new CombinedTest(Helpers.Fit(sample)).Draw(new(39, 1), One),
                new(0.05)
            )
            : ((ICointegrationTest)Activator.CreateInstance(RunsAttribute.ClassOf(test))).Run(
                Helpers.Fit(sample),
                new(0.05, 39, 1),
                One
            );

    private static PanelResult Panel(Sample[] members)
    {
        PanelAnalysis analysis = new(Settings, One);
        Array.ForEach(members, analysis.Membership.Add);
        return analysis.Run();
    }

    private static PairScreen Screen(Sample[] columns)
    {
        ScreenedSeries series = new(One);
        Array.ForEach(columns, series.Add);
        return PairScreen.Run(series.Align(), new(19, 1), 0.05, One);
    }
}
