using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Reporting;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Statistics;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies.RealData;

/// <summary>The verdict and the tests of form on real series with a known truth.</summary>
internal sealed class RealStudy(Runner runner, RealSeries real)
{
    private static readonly string[] Columns =
    [
        "linear",
        "quadratic",
        "rejected",
        "changed",
        "curve or change",
        "not applicable",
        "any claim",
    ];
    private static readonly ModelChoice[] Two = [new(), new(ModelKind.Quadratic)];
    private readonly Transplants _transplants = new(real);

    public void Run()
    {
        foreach (string truth in Transplants.Lines.Append("curve"))
        {
            Array.ForEach(Transplants.SixKinds, kind => TestsOfForm(truth, kind));
        }

        foreach (string truth in (string[])["none", .. Transplants.Lines, "curve", .. Transplants.Changes])
        {
            foreach (string kind in Transplants.SixKinds.Concat(Transplants.FurtherKinds))
            {
                runner.Row($"verdict {truth} {kind}", Columns, (random, seed) =>
                    Measure(_transplants.DrawChanging(kind, truth, random).Sample, seed)
                );
            }
        }

        foreach (string kind in Transplants.SixKinds.Concat(Transplants.FurtherKinds))
        {
            runner.Row($"advice none {kind}", ["from a line", "from two candidates"], (random, seed) =>
            {
                Sample sample = _transplants.Draw(kind, "none", random);
                return
                [
                    Count(Verdicts.IsSupportedAfterAdvice(sample, [new()], seed)),
                    Count(Verdicts.IsSupportedAfterAdvice(sample, Two, seed)),
                ];
            });
        }
    }

    public void PrintCasebook()
    {
        foreach (Casebook entry in Casebook.In(real.Folder))
        {
            AnalysisResult result = Verdicts.Reach(entry.Read(real.Folder), Verdicts.Settings(entry.Models, 1));
            Console.WriteLine($"==== {entry.File}: expected {entry.Expected}");
            Console.WriteLine(ResultText.Whole(result, result.Verdict, withNotes: true));
        }
    }

    /// <summary>Each cmdlet's plain call, and the paper's p-value beside it.</summary>
    private void TestsOfForm(string truth, string kind) =>
        runner.Row(
            $"form {truth} {kind}",
            ["adaptive", "SNU", "MHM", "P", "SNU subsampling", "MHM subsampling", "P chi-squared"],
            (random, seed) =>
            {
                (ModelFit fit, Work work) = (Designs.Fit(_transplants.Draw(kind, truth, random)), Work.SingleThreaded);
                KernelTestResult Kernel(IStatistic statistic) =>
                    new KernelTestOptions(statistic, Draws, seed).Run(fit, Alpha, work);
                TestSettings settings = new() { Draws = Draws };
                (KernelTestResult snu, KernelTestResult mhm) = (
                    Kernel(new SnuStatistic()),
                    Kernel(new MhmStatistic(settings))
                );
                PortmanteauResult p = new Portmanteau(fit, 1, false, work).ByBootstrap(12, Alpha, Draws, seed);
                double adaptive = new AdaptiveTest(settings).Decide(fit, null, seed, Alpha, work).PValue;
                double?[] pValues =
                [
                    adaptive,
                    snu.PValue,
                    mhm.PValue,
                    p.PValue,
                    snu.SubsamplingPValue,
                    mhm.SubsamplingPValue,
                    p.ChiSquarePValue,
                ];
                return Array.ConvertAll(pValues, value => Count(value <= Alpha));
            }
        );

    private static double[] Measure(Sample sample, long seed)
    {
        AnalysisResult verdict = Verdicts.Reach(sample, Verdicts.Settings(Two, seed));
        return
        [
            Count(verdict.Finding.Candidate == 0),
            Count(verdict.Finding.Candidate == 1),
            Count(verdict is { Finding.Kind: OutcomeKind.Rejected, History: null }),
            Count(verdict.History is not null),
            Count(verdict is { Finding.Headline: not null, History: null }),
            Count(verdict.Finding.Kind == OutcomeKind.NotApplicable),
            Count(verdict.RelationShown || verdict.History is not null),
        ];
    }
}
