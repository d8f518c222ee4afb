using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Simulation;
using CointegrationPS.TimeSeries;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>The analysis's oldest properties, which rest on the tests that it shows for comparison.</summary>
internal static class FirstRuleStudy
{
    private const int Length = 200;

    public static void Run(Runner runner)
    {
        ModelKind[] kinds = [ModelKind.Linear, ModelKind.Quadratic, ModelKind.Cubic];
        AnalysisResult Analyse(Sample sample, long seed)
        {
            AnalysisSettings settings = Verdicts.Settings([.. kinds.Select(kind => new ModelChoice(kind))], seed);
            return new SeriesAnalysis(
                sample,
                settings with
                {
                    RuleVersion = 1,
                    Draws = 99,
                    Settles = false,
                },
                Work.SingleThreaded
            ).Run();
        }

        foreach (ModelKind truth in kinds)
        {
            SeriesDesign design = new(Length, new MemorySetting(0.1), new ModelChoice(truth));
            runner.Row($"rule 1: {truth}", ["is the SelectedModel"], (_, seed) =>
            {
                Sample sample = new SeriesGenerator(design, Work.SingleThreaded)
                    .Generate(seed, 1, Work.SingleThreaded)
                    .Sample;
                return [Count(Analyse(sample, seed).SelectedModel == truth.ToString())];
            });
        }

        runner.Row("rule 1: unrelated walks", ["ResidualsLookNonstationary"], (random, seed) =>
            [
                Count(
                    Analyse(
                        new(Designs.Walk(random, Length), Designs.Walk(random, Length)),
                        seed
                    ).ResidualsLookNonstationary
                ),
            ]
        );
    }
}
