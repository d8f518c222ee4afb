using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Panels;

/// <summary>
/// Pesaran's (2006) common correlated effects: each regression also gets the panel's means of y and of the regressors,
/// which stand in for shocks that reach every series. A term that all series share is an observed common factor: it
/// stays in the regressions, but the mean of y holds it too, so its coefficient says nothing.
/// </summary>
internal sealed class CommonEffects
{
    private const string None = "There are no common-effects estimates";

    public CommonEffects(Panel panel, ModelFit[] fits, double alpha, Work work)
    {
        if (panel.IsShared(member => member.X))
        {
            Notes =
            [
                $"{None}: all series share {Quote(fits[0].Sample.Labels.XName)}, so its effect is itself a common one.",
            ];
            return;
        }

        string[] shared =
        [
            .. fits.SelectMany(fit => fit.Terms)
                .DistinctBy(term => term.Name)
                .Where(term =>
                    term.Kind == TermKind.Control
                        ? panel.IsShared(member => Named(member, term.Name)?.Values)
                        : term.Kind != TermKind.SlopeBreak
                )
                .Select(term => term.Name),
        ];
        Control[] means = Means(panel, fits, shared);
        List<ModelFit> widened = [];
        try
        {
            Array.ForEach(fits, fit => widened.Add(Widened(fit, means, work)));
        }
        catch (CointegrationException failure) when (failure.IsLimitOfData)
        {
            Notes =
            [
                $"{None}, since {fits[widened.Count].Sample.Labels.Group} cannot carry the panel's means. "
                    + $"{failure.Message}",
            ];
            return;
        }

        Series = work.Map([.. widened], OwnEstimate.Of);
        Estimates = MeanGroup.Of(Series, MeanGroup.NamesIn(fits).Except(shared), alpha);
        Notes =
            shared.Length == 0
                ? []
                :
                [
                    $"The common-effects estimates leave out {ShowList(shared, 6)}: the panel's mean of y "
                        + "absorbs what all series share.",
                ];
    }

    /// <summary>Null if a note says why.</summary>
    public MeanGroup? Estimates { get; }

    /// <summary>Of each series beside the means; empty if there are no estimates.</summary>
    public OwnEstimate[] Series { get; } = [];

    public string[] Notes { get; }

    public static Control? Named(Sample member, string name) =>
        Array.Find(member.Controls, control => control.Name == name);

    /// <summary>Over all the panel's dates.</summary>
    private static Control[] Means(Panel panel, ModelFit[] fits, string[] shared)
    {
        Control Mean(string name, Func<Sample, double[]?> column) =>
            new($"the panel's mean of {name}", panel.Mean(column));
        (SeriesLabels labels, PolynomialBasis basis) = (fits[0].Sample.Labels, MeanGroup.CommonBasis(fits));
        IEnumerable<string> random = panel
            .Members.SelectMany(member => member.Controls)
            .Where(control => !control.IsDeterministic)
            .Select(control => control.Name);
        return
        [
            Mean(labels.YName, member => member.Y),
            .. Enumerable
                .Range(1, basis.Degree)
                .Select(power =>
                    Mean(power == 1 ? labels.XName : $"{labels.XName}^{power}", member =>
                        Array.ConvertAll(member.X, x => Math.Pow(x / basis.Scale, power))
                    )
                ),
            .. random.Except(shared).Select(name => Mean(name, member => Named(member, name)?.Values)),
        ];
    }

    private static ModelFit Widened(ModelFit fit, Control[] means, Work work)
    {
        Sample own = fit.Sample;
        IEnumerable<Control> atOwnDates = means.Select(mean =>
            mean with
            {
                Values = Array.ConvertAll(own.Shared!.Places, place => mean.Values[place]),
            }
        );
        Sample widened = new(own.X, own.Y, own.Labels, own.Times)
        {
            Controls = [.. own.Controls, .. atOwnDates],
            Shared = own.Shared,
        };
        return ModelFit.ForTesting(widened, fit.Model, work);
    }
}
