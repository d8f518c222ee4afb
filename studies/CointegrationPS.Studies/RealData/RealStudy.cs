using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Reporting;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies.RealData;

/// <summary>The verdict on real series with a known truth.</summary>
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
