using System.Globalization;
using CointegrationPS.Analysis;
using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>The analysis with its default draws.</summary>
internal static class Verdicts
{
    private const int Tries = 2;

    public static AnalysisSettings Settings(ModelChoice[] models, long seed) =>
        new(models, new(), null, Resampling.DefaultDraws, seed, Alpha) { Settles = true };

    public static AnalysisResult Reach(Sample sample, AnalysisSettings settings) =>
        new SeriesAnalysis(
            sample,
            settings with
            {
                Terms = SeasonalPattern.Joined(sample, settings.Terms, Work.SingleThreaded),
            },
            Work.SingleThreaded
        ).Run();

    /// <summary>As a user who tries each step that is offered, and then each step offered after that.</summary>
    public static bool IsSupportedAfterAdvice(Sample sample, ModelChoice[] models, long seed)
    {
        bool From(AnalysisSettings settings, int tries)
        {
            Finding finding = Reach(sample, settings).Finding;
            return finding.Kind == OutcomeKind.Supported
                || (
                    tries > 0
                    && finding
                        .NextSteps.Where(step => step[0] == '-')
                        .Any(step => From(Following(settings, step), tries - 1))
                );
        }

        return From(Settings(models, seed), Tries);
    }

    /// <summary>The series of the studies have no calendar, so their times are rows.</summary>
    private static AnalysisSettings Following(AnalysisSettings settings, string step)
    {
        string[] words = step.Split('#')[0].Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        int[] numbers =
        [
            .. words.Where(word => char.IsDigit(word[0])).Select(word => int.Parse(word, CultureInfo.InvariantCulture)),
        ];
        TimePoint[] times = Array.ConvertAll(numbers, row => new TimePoint(TimeUnit.Number, row));
        TermChoice terms = settings.Terms;
        return words[0] switch
        {
            "-ImpulseAt" => settings with { Terms = terms with { Impulses = times } },
            "-BreakAt" => settings with
            {
                Terms = terms with
                {
                    Breaks = times,
                    BreakIn = words.Contains("Slope") ? BreakKind.Slope : BreakKind.Level,
                },
            },
            "-Seasonal" => settings with { Terms = terms with { Seasonal = true, Period = numbers[0] } },
            "-Trend" => settings with { Terms = terms with { Trend = true } },
            _ => Settings(
                [
                    .. words
                        .Where(Enum.GetNames<ModelKind>().Contains)
                        .Select(word => new ModelChoice(Enum.Parse<ModelKind>(word))),
                    .. numbers.Select(degree => new ModelChoice(Degree: degree)),
                ],
                settings.Seed
            ) with
            {
                Terms = terms,
            },
        };
    }
}
