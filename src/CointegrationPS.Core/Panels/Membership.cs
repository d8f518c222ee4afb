using CointegrationPS.Analysis;
using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Panels;

/// <summary>
/// Sorts out the series of a panel and fits them. One that cannot be used is left out, with the reason.
/// </summary>
internal sealed class Membership(AnalysisSettings settings, Work work)
{
    private const int FewestSeries = 2;

    private readonly List<Sample> _series = [];
    private readonly List<string?> _inOrderRead = [];
    private readonly List<(string Group, string Why)> _leftOut = [];

    public IEnumerable<string> LeftOut => _leftOut.Select(entry => entry.Group).OrderBy(_inOrderRead.IndexOf);

    public IEnumerable<string> Notes =>
        _leftOut
            .GroupBy(entry => entry.Why, entry => entry.Group)
            .Select(alike => $"Left out {ShowList(alike)}. {alike.Key}");

    public void LeaveOut(string group, string why)
    {
        _inOrderRead.Add(group);
        _leftOut.Add((group, why));
    }

    public void Add(Sample sample)
    {
        if (sample.Labels.Group is null)
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                "A panel needs several series, and these data have no groups. Name the column of groups with "
                    + "-GroupBy, or use Invoke-CointegrationAnalysis."
            );
        }

        sample.Without(IsConstant).RequireUsable(Resampling.Shortest, "a series of a panel");
        _inOrderRead.Add(sample.Labels.Group);
        _series.Add(sample);
    }

    /// <summary>
    /// The fits are by series and then by candidate. A series goes without a term that does not vary in it, unless it
    /// varies in none: that is a mistake, which the fits then name.
    /// </summary>
    public (Panel Panel, ModelFit[][] Fits) Fit(bool findsSeasons)
    {
        Sample[] series = OfUsualFrequency();
        HashSet<string> varying =
        [
            .. series.SelectMany(sample => sample.Without(IsConstant).Controls).Select(control => control.Name),
        ];
        Panel panel = Align(
            Array.ConvertAll(series, sample =>
                sample.Without(control => IsConstant(control) && varying.Contains(control.Name))
            )
        );
        TermChoice?[] carried = Array.ConvertAll(series, sample => CarriedBy(sample));
        bool areAllCarried =
            !settings.Terms.Breaks.Except(carried.SelectMany(terms => terms?.Breaks ?? [])).Any()
            && !settings.Terms.Impulses.Except(carried.SelectMany(terms => terms?.Impulses ?? [])).Any();
        TermChoice common = (findsSeasons ? SeasonsOf(panel.Members, carried) : null) ?? settings.Terms;
        TermChoice TermsOf(int index) =>
            ((areAllCarried ? carried[index] : null) ?? settings.Terms) with
            {
                Seasonal = common.Seasonal,
                Period = common.Period,
            };
        return Keep(panel, ForEach(panel.Members, index => Fit(panel.Members[index], TermsOf(index))));
    }

    /// <summary>A series for which the step fails is left out.</summary>
    public T[] ForEach<T>(Sample[] series, Func<int, T> step)
    {
        List<T> results = [];
        foreach ((int index, Sample member) in series.Index())
        {
            try
            {
                results.Add(step(index));
            }
            catch (CointegrationException failure) when (failure.Id != ErrorId.LimitExceeded)
            {
                LeaveOut(member.Labels.Group!, failure.Message);
            }
        }

        return [.. results];
    }

    /// <summary>The dates and the means of a panel must not hold a series that has dropped out.</summary>
    public (Panel Panel, ModelFit[][] Fits) Keep(Panel panel, ModelFit[][] kept)
    {
        if (kept.Length == panel.Members.Length)
        {
            return (panel, kept);
        }

        Panel smaller = Align(Array.ConvertAll(kept, own => own[0].Sample));
        ModelFit[] Moved(ModelFit[] own, Sample placed)
        {
            // The seasons of a fit stay where they were counted from.
            Sample moved = placed.On(placed.Shared! with { Start = own[0].Sample.Shared!.Start });
            return Array.ConvertAll(own, fit => new ModelFit(moved, fit.Model, fit.Fitted));
        }

        return (smaller, [.. kept.Zip(smaller.Members, Moved)]);
    }

    private static bool IsConstant(Control control) => Sample.IsConstant(control.Values);

    /// <summary>Null if the times cannot be compared.</summary>
    private TermChoice? CarriedBy(Sample sample) =>
        CointegrationException.Unless([ErrorId.InvalidTime], () => TermBuilder.Within(sample, settings.Terms));

    /// <summary>The commonest plain seasons, if a tenth of the series have them; a few may by chance.</summary>
    private TermChoice? SeasonsOf(Sample[] series, TermChoice?[] carried) =>
        series
            .Zip(carried, (sample, terms) => terms is null ? null : SeasonalPattern.Joined(sample, terms, work.Silent))
            .Where(terms => terms is { Seasonal: true })
            .GroupBy(terms => terms!.Period)
            .Where(alike => 10 * alike.Count() >= series.Length)
            .MaxBy(alike => alike.Count())
            ?.First();

    private Sample[] OfUsualFrequency()
    {
        Sample[][] alike = Grid.ByFrequency(_series);
        foreach (Sample other in alike.Skip(1).SelectMany(others => others))
        {
            LeaveOut(other.Labels.Group!, "Its times are of another kind or frequency than those of the other series.");
        }

        return alike.FirstOrDefault([]);
    }

    private Panel Align(Sample[] series) =>
        series.Length >= FewestSeries
            ? new Panel(series)
            : throw new CointegrationException(
                ErrorId.TooFewPoints,
                $"A panel needs at least {FewestSeries} usable series, and there are {series.Length}."
                    + string.Concat(_leftOut.Take(3).Select(entry => $" {entry.Group}: {entry.Why}"))
            );

    private ModelFit[] Fit(Sample member, TermChoice terms)
    {
        ModelFit[] fits =
        [
            .. settings.Candidates.Select(curve => ModelFit.ForTesting(member, new(curve, terms), work.Silent)),
        ];
        (Obstacle obstacle, string? detail) =
            member.Labels.SearchPValue > settings.Alpha
                ? (Obstacle.Searched, null)
                : Obstacles.Find(fits[^1], work.Silent);
        RelationEvidence obstructed = new(false, null, settings.Alpha, settings.Seed)
        {
            Obstacle = obstacle,
            Detail = detail,
        };
        return obstacle == Obstacle.None
            ? fits
            : throw new CointegrationException(ErrorId.UndefinedStatistic, RelationWords.Of(obstructed, member));
    }
}
