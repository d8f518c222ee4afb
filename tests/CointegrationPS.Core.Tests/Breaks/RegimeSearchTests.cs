using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Studies;
using CointegrationPS.Studies.RealData;
using CointegrationPS.Tests.Support;
using MathNet.Numerics.LinearAlgebra;

namespace CointegrationPS.Tests.Breaks;

/// <summary>The truth is planted, or is a date in history that the cases' README gives.</summary>
public class RegimeSearchTests
{
    private const int Length = 300;

    [Theory]
    [InlineData(10, 0, ChangeKind.Level)]
    [InlineData(10, 1, ChangeKind.Slope)]
    public void ABreakIsDatedAndBothRegimesFitted(double shift, double slope, ChangeKind kind)
    {
        var sample = Planted(2, (x, t) => t < 120 ? 0 : shift + (slope * (x[t] - x[120])));
        var rows = Regimes(sample);
        Assert.Equal(
            [(ChangeKind.None, 120, true), (kind, 180, true)],
            rows.Select(row => (row.Change, row.N, row.RelationShown))
        );
        Close([1, 1 + slope], [.. rows.Select(row => row.Slope.Value)], 0, 0.2);

        var test = StabilityTest.Run(Fit(sample), null, new(199, 1), 0.05, One);
        Assert.Equal(
            (true, 121, $"{kind}", 120, 180),
            (test.Reject, (int)test.BreakTime, test.BreakIn, test.Before.N, test.After.N)
        );
        Assert.Equal(rows[1].Fit.Coefficients, test.After.Coefficients);
    }

    [Fact]
    public void AnEpisodeTakesTwoChanges()
    {
        var sample = Planted(3, (_, t) => t is >= 100 and < 200 ? 10 : 0);
        var rows = Regimes(sample);
        Assert.Equal([1, 101, 201], rows.Select(row => (int)row.From));
        Close([10, -10], [.. rows[0].History.Changes.Select(change => change.Size)], 0.15);
        Assert.Contains(Regimes(sample, most: 1)[0].Notes, note => note.Contains("-MaximumChanges"));
    }

    [Fact]
    public void TheIntervalOfAGradualShiftHoldsMostOfIt()
    {
        var row = Regimes(Planted(4, (_, t) => 15 * Math.Clamp((t - 135) / 30.0, 0, 1)))[1];
        Assert.InRange((int)row.FromLower, 110, 140);
        Assert.InRange((int)row.FromUpper, 160, 190);
    }

    /// <summary>A walk need not stray, and may look like a break, so only half must be told as an end.</summary>
    [Theory, Trait("Kind", Slow)]
    [InlineData(ChangeKind.Ended)]
    [InlineData(ChangeKind.Began)]
    public void AWalkThatJoinsTheErrorsEndsTheRelation(ChangeKind kind)
    {
        bool IsTold(int seed)
        {
            var walk = Designs.Walk(Stream(100 + seed), 150);
            var rows = Regimes(
                Planted(seed, (_, t) =>
                    kind == ChangeKind.Ended ? (t < 150 ? 0 : walk[t - 150]) : (t < 150 ? walk[149 - t] : 0)
                )
            );
            var (held, other) = kind == ChangeKind.Ended ? (rows[0], rows[^1]) : (rows[^1], rows[0]);
            return rows.Any(row => row.Change == kind) && held.RelationShown && !other.RelationShown;
        }

        Assert.InRange(Enumerable.Range(0, 10).Count(IsTold), 5, 10);
    }

    /// <summary>The later errors are stationary too, and their steps grow with them, as in a volatile spell.</summary>
    [Fact]
    public void ALastStretchThatStaysFarOffEndsTheRelation()
    {
        bool IsTold(int seed)
        {
            var slow = Designs.Filtered(Designs.Noise(Stream(100 + seed), Length), 0.9);
            var fit = Fit(Planted(seed, (_, t) => t < 200 ? 0 : 3 * slow[t]));
            return new ChangeSearch(fit, null, 3, new(99, 1), 0.05, One).Changes.Length > 0;
        }

        Assert.InRange(Enumerable.Range(0, 20).Count(IsTold), 16, 20);
    }

    [Theory, Trait("Kind", Slow)]
    [InlineData(1)]
    [InlineData(Length - 20)]
    [InlineData(Length - 2)]
    [InlineData(Length - 1)]
    public void ATypoNearAnEndIsNoChange(int row) => Assert.Single(Regimes(Planted(9, (_, t) => t == row ? 70 : 0)));

    [Theory, Trait("Kind", Slow)]
    [InlineData(100, 0.01)]
    [InlineData(180, 0.01)]
    [InlineData(180, 0)]
    public void ATightPegThatFloatsHasEnded(int row, double spread)
    {
        bool IsTold(int seed)
        {
            var (x, noise, walk) = (
                Designs.Walk(Stream(seed), Length),
                Designs.Noise(Stream(50 + seed), Length),
                Designs.Walk(Stream(100 + seed), Length)
            );
            var rows = Regimes(
                new(x, [.. x.Select((level, t) => (3 * level) + (t < row ? spread * noise[t] : walk[t - row]))])
            );
            return rows is [{ RelationShown: true }, { Change: ChangeKind.Ended } after]
                && Math.Abs((int)after.From - 1 - row) <= 5;
        }

        // The test of a relation passes one float in twenty, and a further change is found as often.
        Assert.InRange(Enumerable.Range(0, 10).Count(IsTold), 8, 10);
    }

    [Theory]
    [InlineData(true, 151)]
    [InlineData(false, 150)]
    public void AFrozenStretchIsNoRegime(bool inSecondHalf, int moving) => Assert.All(Enumerable.Range(0, 3), seed =>
        {
            var row = Assert.Single(Regimes(BreakStudy.Frozen(Planted(seed, (_, _) => 0), inSecondHalf)));
            Assert.Equal((moving, true), (row.N, row.RelationShown));
            Assert.Contains(row.Notes, note => note.Contains("Both series stand still"));
        });

    /// <summary>The bound is 0.05 plus three standard errors of 30 series.</summary>
    [Fact]
    public void StationarySeriesThatStepTogetherAreNotRelated()
    {
        bool IsClaimed(int seed) =>
            Regimes(BreakStudy.SharedStep(Stream(seed), 0.5)).Any(row => row.RelationShown)
            || Verdicts.Reach(BreakStudy.SharedStep(Stream(seed), 0.5), Verdicts.Settings([new()], seed))
                is { RelationShown: true }
                    or { History: not null };
        Assert.InRange(Enumerable.Range(0, 30).Count(IsClaimed), 0, 5);
    }

    [Fact]
    public void AnExactPegAtAnotherLevelIsTwoRelations()
    {
        var x = Designs.Walk(Stream(1), Length);
        var rows = Regimes(new(x, [.. x.Select((level, t) => (3 * level) + (t < 140 ? 0 : 10))]));
        Assert.Equal([(1, true), (141, true)], rows.Select(row => ((int)row.From, row.RelationShown)));
        Close([3, 3], [.. rows.Select(row => row.Slope.Value)], 1e-9);
    }

    [Theory, Trait("Kind", Slow)]
    [InlineData(153)]
    [InlineData(Length - 18)]
    public void ALargeShiftIsOneOfLevel(int row)
    {
        bool IsTold(int seed) =>
            Regimes(Planted(seed, (_, t) => t < row ? 0 : 15)) is [_, { Change: ChangeKind.Level } after]
            && (int)after.From == row + 1;
        Assert.InRange(Enumerable.Range(0, 10).Count(IsTold), 8, 10);
    }

    [Fact]
    public void ABreakAtTheFirstOfSomeRowsIsNoneOfThem()
    {
        RegimeTests tests = new(Fit(Planted(1, (_, _) => 0)), new(19, 1), One);
        Assert.Equal(
            tests.OfPart(100..200).Observed,
            tests.WithBreaks(100..200, [new(ChangeKind.Level, 100, 100, 100)]).Observed
        );
    }

    [Fact]
    public void ACurveInATrendingXIsNoChange()
    {
        var sample = Designs.Line(Designs.Pair(Stream(5), Length, 0.5, 0.3, _ => 0.5), s => 4 * s * s);
        var row = Assert.Single(Regimes(sample));
        Assert.Contains(row.Notes, note => note.Contains("may be a curve") && note.Contains("-Model Quadratic"));
    }

    [Fact]
    public void NeitherUnitsNorThreadsNorTheModelsOwnTermsMatter()
    {
        var sample = Planted(6, (_, t) => t < 170 ? 0 : 5);
        var z = Designs.Walk(Stream(7), Length);
        TermChoice terms = new()
        {
            Trend = true,
            Seasonal = true,
            Period = 4,
        };
        Sample plain = new(sample.X, sample.Y) { Controls = [new("z", z)] };
        Sample other = new(
            [.. sample.X.Select(x => 1e6 - (1e3 * x))],
            [.. sample.Y.Select((y, t) => (y / 50) + (0.3 * t) + (t % 4) + z[t])]
        )
        {
            Controls = [new("z", z)],
        };
        static object Told(RegimeHistory history) =>
            string.Join(
                ' ',
                history
                    .Rows()
                    .Select(row => (row.From, row.FromLower, row.FromUpper, row.ChangePValue, row.RelationPValue))
            );
        var first = History(Fit(plain, terms), 3, new(199, 1), One);
        Assert.Single(first.Changes);
        Assert.Equal(Told(first), Told(History(Fit(other, terms), 3, new(199, 1), Two)));
    }

    [Theory, Trait("Kind", Slow)]
    [ClassData(typeof(Seeds))]
    public void TheTwoCmdletsAgree(int seed)
    {
        var fit = Fit(Planted(seed, (x, t) => t < 150 ? 0 : (seed % 4) + (seed % 3 * 0.1 * (x[t] - x[150]))));
        var history = History(fit, 3, new(99, seed), One);
        var test = StabilityTest.Run(fit, null, new(99, seed), 0.05, One);
        Assert.Equal(
            (history.Changes.Length > 0, history.Rows().Min(row => row.ChangePValue).Value),
            (test.Reject, test.PValue)
        );
        Assert.Equal(test.Reject, test.Statistic > test.CriticalValue);
        Assert.Equal(test.Reject, history.Rows().Skip(1).Any(row => row.From.Equals(test.BreakTime)));
    }

    /// <summary>Against one least-squares fit by MathNet for each date.</summary>
    [Theory]
    [InlineData(BreakKind.Level)]
    [InlineData(BreakKind.Slope)]
    public void TheScanGivesWhatEachBreakExplains(BreakKind kind)
    {
        var sample = Planted(8, (_, _) => 0).Slice(..40);
        double[][] model =
        [
            [.. sample.X.Select(_ => 1.0)],
            sample.X,
            SlowSeries.Shift(40, 10),
        ];
        double Left(double[][] columns)
        {
            var (design, y) = (Matrix<double>.Build.DenseOfColumnArrays(columns), Vector<double>.Build.Dense(sample.Y));
            return Math.Pow((y - (design * design.QR().Solve(y))).L2Norm(), 2);
        }

        BreakScan scan = new(model[..2], sample.X);
        scan.Include(10, BreakKind.Level);
        double[] residuals = [.. sample.Y];
        scan.Clear(residuals);
        double Gain(int row) =>
            Left(model)
            - Left([.. model, .. SlowSeries.ColumnsOf(new((ChangeKind)(kind + 1), row, row, row), sample.X)]);
        Close([.. Enumerable.Range(15, 20).Select(Gain)], scan.Gains(residuals, kind)[15..35].ToArray(), 1e-6, 1e-9);
    }

    [Theory, Trait("Kind", Slow)]
    [InlineData("CHF-EUR", "2015-01-15")]
    [InlineData("GBP-DEM", "1992-09-16")]
    [InlineData("SEK-DEM", "1992-11-19")]
    [InlineData("THB-USD", "1997-07-02")]
    public void AnEndedPegIsDatedWithinThreeMonths(string name, string date)
    {
        var peg = Peg("pegs-ended").Single(sample => sample.Labels.Group == name);
        var ended = DateTime.Parse(date, System.Globalization.CultureInfo.InvariantCulture);
        Assert.Contains(Regimes(peg)[1..], row => Math.Abs(((DateTime)row.From - ended).TotalDays) <= 92);
    }

    [Fact, Trait("Kind", Slow)]
    public void TheHongKongDollarIsSteady() =>
        Assert.True(Assert.Single(Regimes(Peg("peg-hong-kong")[0])).RelationShown);

    /// <summary>The bound is 0.05 plus three standard errors of 100 series.</summary>
    [Theory, Trait("Kind", Slow)]
    [InlineData("variance")]
    [InlineData("spike")]
    public void NeitherAChangeInVarianceNorASpikeIsAChange(string design)
    {
        double Altered(double error, int t) =>
            design == "spike" ? error + (t is >= 100 and < 103 ? 30 : 0) : error * (t < 125 ? 1 : 3);
        double Changes(int seed) => RegimeStudy.Measure(Fit(BreakStudy.WithErrors(Stream(seed), Altered)), [], seed)[0];
        Assert.InRange(ParallelEnumerable.Range(0, 100).Average(Changes), 0, 0.115);
    }

    /// <summary>A test on one-step innovations finds a break in 0.4 of these.</summary>
    [Fact, Trait("Kind", Slow)]
    public void SteadyRealRelationsSeldomChange()
    {
        Transplants real = new(
            new RealSeries(Path.GetDirectoryName(Path.GetDirectoryName(Shared("official/fred-md.csv"))))
        );
        var samples = Enumerable
            .Range(0, 150)
            .Select(seed => real.Draw("quarterly", Transplants.Lines[seed % 3], Stream(seed)))
            .ToArray();
        Assert.InRange(samples.AsParallel().Average(sample => RegimeStudy.Measure(Fit(sample), [], 1)[0]), 0, 0.104);
    }

    private static Sample[] Peg(string file) =>
        Load(
            Shared($"cases/changes/{file}.csv.gz"),
            new()
            {
                XColumns = ["anchor"],
                YColumns = ["pegged"],
                LogX = true,
                LogY = true,
            }
        );

    private static Sample Planted(int seed, Func<double[], int, double> added)
    {
        var (x, u) = Designs.Pair(Stream(seed), Length, 0, 0.3, _ => 0.5);
        return Designs.Line((x, [.. u.Select((error, t) => error + added(x, t))]));
    }

    private static RelationRegime[] Regimes(Sample sample, int most = 3) =>
        History(Fit(sample), most, new(199, 1), One).Rows();

    private static RegimeHistory History(ModelFit fit, int most, DrawPlan plan, Work work) =>
        RegimeHistory.Of(
            new(fit, null, most, plan, 0.05, work),
            plan,
            () => new RelationInquiry(new(plan.Draws, 0.05), plan.Seed, work).Of(fit),
            work
        );
}
