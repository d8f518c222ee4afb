using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using MathNet.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// Seasons that a model has left in its residuals, judged by their steps so that wandering does not matter.
/// </summary>
/// <param name="Period">Their number, if the calendar does not give it.</param>
/// <param name="Share">The share of the steps' variance that they explain.</param>
internal sealed record SeasonalPattern(int? Period, double Share)
{
    private const double Level = 1e-4;
    private static readonly int[] UsualPeriods = [2, 3, 4, 5, 6, 7, 12, 24, 52];

    public bool IsStrong => Share > 0.5;

    public string AsParameters => new TermChoice { Seasonal = true, Period = Period }.AsParameters();

    public string Objection =>
        $"Seasons make up {ShowPercent(Math.Round(Share, 2))} of the residuals' movements, and the model has none.";

    public static SeasonalPattern? Find(ModelFit fit) => Find(fit, fit.Residuals);

    /// <summary>In any column of the fit's sample.</summary>
    public static SeasonalPattern? Find(ModelFit fit, double[] values)
    {
        if (fit.Model.Terms.Seasonal)
        {
            return null;
        }

        double[] steps = Vectors.Centred(Vectors.Differences(values));
        int?[] periods = Seasons.FromCalendar(fit.Sample) is not null
            ? [null]
            : [.. UsualPeriods.Where(period => 4 * period <= steps.Length).Cast<int?>()];
        (SeasonalPattern Pattern, double Bic, double PValue) Judge(int? period)
        {
            IGrouping<int, double>[] seasons =
            [
                .. Seasons
                    .Of(fit.Sample, period)
                    .OfRow.Skip(1)
                    .Zip(steps)
                    .GroupBy(pair => pair.First, pair => pair.Second),
            ];
            double share = Math.Min(
                1,
                seasons.Sum(season => season.Sum() * season.Average()) / Vectors.SumOfSquares(steps)
            );
            double p = SpecialFunctions.BetaRegularized(
                (steps.Length - seasons.Length) / 2.0,
                (seasons.Length - 1) / 2.0,
                1 - share
            );
            return (
                new SeasonalPattern(period, share),
                (steps.Length * Math.Log(1 - share)) + (seasons.Length * Math.Log(steps.Length)),
                p
            );
        }

        return periods
            .Select(Judge)
            .Where(trial => trial.PValue < Level)
            .OrderBy(trial => trial.Bic)
            .Select(trial => trial.Pattern)
            .FirstOrDefault();
    }
}
