using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using MathNet.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>Plain seasons that a model lacks, judged by steps so that wandering does not matter.</summary>
/// <param name="Period">Their number, if the calendar does not give it.</param>
/// <param name="Share">The share of the steps' variance that they explain.</param>
internal sealed record SeasonalPattern(int? Period, double Share)
{
    private const double Level = 1e-4;

    /// <summary>Fainter ones, such as the weekdays of a long price series, sway no test.</summary>
    private const double LeastShare = 0.1;

    private const double RepeatingX = 0.9;
    private const int FewestCycles = 3;
    private static readonly int[] UsualPeriods = [2, 3, 4, 5, 6, 7, 12, 24, 52];

    public bool IsStrong => Share > 0.5;

    public string AsParameters => AddedTo(TermChoice.None).AsParameters();

    public string Objection =>
        $"Seasons make up {ShowPercent(Math.Round(Share, 2))} of the residuals' movements, and the model has none.";

    /// <summary>
    /// The terms with any seasons of the gap or, if the calendar has seasons, of y or a regressor. A line stands for
    /// every curve, so that all models of a sample have the same.
    /// </summary>
    public static TermChoice Joined(Sample sample, TermChoice terms, Work work)
    {
        ModelFit Line(TermChoice own) => new(sample, new RegressionModel(new PolynomialModel(1), own), work);
        TermChoice WithSeasons()
        {
            ModelFit line = Line(terms);
            double[][] series = Seasons.FromCalendar(sample) is null ? [] : [sample.Y, .. sample.RandomRegressors];
            return Find(line, [.. series, .. line.IsExact ? [] : new[] { line.Residuals }]) is SeasonalPattern seasons
                ? Line(seasons.AddedTo(terms)).Model.Terms
                : terms;
        }

        // The user's own dummies may leave no room for them.
        return terms.Seasonal ? terms : CointegrationException.IfDataAllow(WithSeasons) ?? terms;
    }

    public static SeasonalPattern? Find(ModelFit fit) =>
        fit.Model.Terms.Seasonal
            ? null
            : fit.Sample.Once((nameof(SeasonalPattern), fit.Residuals), () => Find(fit, [fit.Residuals]));

    private static SeasonalPattern? Find(ModelFit fit, double[][] columns)
    {
        int rows = fit.Sample.Length - 1;
        double[][] steps = Array.ConvertAll(columns, new DesignColumns(fit).StepsBeyondDates);
        IEnumerable<(SeasonalPattern Pattern, double Bic)> Plain(int? period)
        {
            int[] seasons = Seasons.Of(fit.Sample, period).OfRow[1..];
            int count = seasons.Distinct().Count();
            return steps
                .Where(own =>
                    FewestCycles * count <= rows
                    && count > 1
                    && !fit.Sample.IsRoundingNoise(Vectors.SumOfSquares(own), rows)
                )
                .Select(own => ShareOf(seasons, own))
                .Where(share =>
                    share > LeastShare
                    && SpecialFunctions.BetaRegularized((rows - count) / 2.0, (count - 1) / 2.0, 1 - share) < Level
                )
                .Select(share =>
                    (new SeasonalPattern(period, share), (rows * Math.Log(1 - share)) + (count * Math.Log(rows)))
                );
        }

        // Rows without a calendar may be an experiment whose x repeats.
        double[] x = Vectors.Centred(fit.Sample.X);
        int?[] periods = Seasons.FromCalendar(fit.Sample) is not null
            ? [null]
            :
            [
                .. UsualPeriods
                    .Where(period => ShareOf(Seasons.Of(fit.Sample, period).OfRow, x) < RepeatingX)
                    .Cast<int?>(),
            ];
        return periods.SelectMany(Plain).OrderBy(trial => trial.Bic).Select(trial => trial.Pattern).FirstOrDefault();
    }

    private static double ShareOf(int[] seasons, double[] steps)
    {
        (double Sum, int Count)[] totals = new (double, int)[seasons.Max() + 1];
        for (int t = 0; t < steps.Length; t++)
        {
            totals[seasons[t]] = (totals[seasons[t]].Sum + steps[t], totals[seasons[t]].Count + 1);
        }

        return Math.Min(
            1,
            totals.Sum(total => total.Sum * total.Sum / Math.Max(1, total.Count)) / Vectors.SumOfSquares(steps)
        );
    }

    private TermChoice AddedTo(TermChoice terms) => terms with { Seasonal = true, Period = Period };
}
