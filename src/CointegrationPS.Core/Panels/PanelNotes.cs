using System.Text.RegularExpressions;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Panels;

/// <summary>What the user should know of a panel's members, under the candidate that the result reports.</summary>
internal sealed partial class PanelNotes(Panel panel, ModelFit[] fits, Work work)
{
    /// <summary>With fewer, no series can be called unlike the others.</summary>
    private const int FewestToCompare = 5;

    /// <summary>
    /// An aggregate has hardly any shocks of its own: the panel's mean leaves less than this share of its steps
    /// unexplained, compared with the median series.
    /// </summary>
    private const double OwnShocksOfAggregate = 0.2;

    /// <summary>Per cent and fractions differ by 100, and true slopes seldom by a fifth of that.</summary>
    private const double OtherUnits = 20;

    public IEnumerable<string> All() => [.. OnSeries(), .. OnTerms(), .. OnOddMembers(), .. OnTimes()];

    [GeneratedRegex(
        @"^(world|wld|total|all countries|oecd|g-?(7|20)|e[ua] ?-?\d\d(_\d{4})?|european union|euro ?(area|zone))\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AggregateName();

    private static string Names(IEnumerable<ModelFit> some) =>
        ShowList(some.Select(fit => fit.Sample.Labels.Group!), 8);

    private IEnumerable<string> OnSeries() =>
        fits.SelectMany(fit => Diagnosis.Notes(fit, work).Select(note => (Note: note, Fit: fit)))
            .GroupBy(entry => entry.Note, entry => entry.Fit)
            .Select(alike => $"{Names(alike)}: {alike.Key}");

    private IEnumerable<string> OnTerms() =>
        MeanGroup
            .NamesIn(fits)
            .GroupBy(name => Names(fits.Where(fit => !fit.ParameterNames.Contains(name))))
            .Where(lacking => lacking.Key.Length > 0)
            .Select(lacking =>
                $"Fitted without {ShowList(lacking, 6)}, which is constant there: {lacking.Key}. "
                + "The mean of such a term is over the other series."
            );

    private IEnumerable<string> OnOddMembers()
    {
        bool[] followsX = FollowsMean(member => member.X);
        bool[] followsY = FollowsMean(member => member.Y);
        string aggregates = Names(
            fits.Where((fit, i) => (followsX[i] && followsY[i]) || AggregateName().IsMatch(fit.Sample.Labels.Group!))
        );
        if (aggregates.Length > 0)
        {
            yield return $"{aggregates} may be an aggregate of the other series, and would count them twice. "
                + "If so, leave it out.";
        }

        // One typo is no other unit. Most steps of an administered price are zero.
        static double Spread(double[] levels) =>
            DataChecks.RobustSpread(Vectors.Differences(levels)) is > 0 and double robust
                ? robust
                : Vectors.StandardDeviation(Vectors.Differences(levels));

        double[] scales = Array.ConvertAll(fits, fit => Math.Log(Spread(fit.Sample.Y) / Spread(fit.Sample.X)));
        double usual = scales.Median();
        string odd = Names(fits.Where((_, i) => fits.Length > 2 && Math.Abs(scales[i] - usual) > Math.Log(OtherUnits)));
        if (odd.Length > 0)
        {
            yield return $"{odd} may be in other units: y moves over {OtherUnits} times more, or less, for a "
                + "move of x than in the median series. One such series can decide the panel's estimates.";
        }
    }

    /// <summary>For each series, whether its steps are nearly those of the panel's mean.</summary>
    private bool[] FollowsMean(Func<Sample, double[]> column)
    {
        double[] mean = panel.Mean(column);
        double Unexplained(Sample member)
        {
            double[] common = Vectors.Differences(Array.ConvertAll(member.Shared!.Places, place => mean[place]));
            return 1 - Math.Pow(Correlation.Pearson(Vectors.Differences(column(member)), common), 2);
        }

        double[] own = Array.ConvertAll(panel.Members, Unexplained);
        double usual = own.Median();
        return Array.ConvertAll(own, share => own.Length >= FewestToCompare && share < OwnShocksOfAggregate * usual);
    }

    private IEnumerable<string> OnTimes()
    {
        if (panel.Dates[0].Unit == TimeUnit.Row && panel.Members.Any(member => member.Length < panel.Dates.Length))
        {
            yield return "The series have no times and differ in length, so they were taken to start together. "
                + "Give -TimeColumn if they do not.";
        }
    }
}
