using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries.Cointegration;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies.RealData;

/// <summary>The verdict on real series with a known truth, beside Engle and Granger's test.</summary>
internal sealed class RealStudy(Runner runner, RealSeries real)
{
    private static readonly string[] Columns = ["linear", "quadratic", "rejected", "not applicable", "Engle-Granger"];
    private readonly Transplants _transplants = new(real);

    public void Run()
    {
        foreach (string truth in (string[])["none", .. Transplants.Lines, "curve"])
        {
            foreach (string kind in Transplants.Kinds.Concat(Transplants.FurtherKinds))
            {
                runner.Row($"verdict {truth} {kind}", Columns, (random, seed) =>
                    Verdict(_transplants.Draw(kind, truth, random), seed)
                );
            }
        }
    }

    public void PrintCasebook()
    {
        foreach (Casebook entry in Casebook.In(real.Folder))
        {
            Sample sample = entry.Read(real.Folder);
            Console.WriteLine(
                $"{entry.File}\texpected {entry.Expected}\tEngle-Granger {EngleGranger(sample):0.000}\t"
                    + Analyse(sample, entry.Models, 1).Verdict
            );
        }
    }

    private static double[] Verdict(Sample sample, long seed)
    {
        AnalysisResult result = Analyse(sample, [new(), new(ModelKind.Quadratic)], seed);
        return
        [
            Count(result.SupportedModel == "Linear"),
            Count(result.SupportedModel == "Quadratic"),
            Count(result.Outcome == "Rejected"),
            Count(result.Outcome == "NotApplicable"),
            Count(EngleGranger(sample) <= Alpha),
        ];
    }

    private static AnalysisResult Analyse(Sample sample, ModelChoice[] models, long seed) =>
        new SeriesAnalysis(sample, new(models, new(), null, Draws, seed, Alpha), Work.SingleThreaded).Run();

    private static double EngleGranger(Sample sample) =>
        TableTest.Approximately(Fit(sample), Alpha, Work.SingleThreaded).PValue;
}
