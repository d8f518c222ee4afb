using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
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
    public CommonEffects(Panel panel, ModelFit[] fits, double alpha, Work work)
    {
        Fits = fits;
        if (fits[0].IsSpline || panel.IsShared(member => member.X))
        {
            Notes =
            [
                fits[0].IsSpline
                    ? "Splines have their knots at different x, so they are not pooled, or tested apart from "
                        + "common trends. Members has each one's slope and shape."
                    : $"There are no common-effects estimates: all series share {Quote(fits[0].Sample.Labels.XName)}, "
                        + "so its effect is itself a common one.",
            ];
            return;
        }

        string[] shared =
        [
            .. fits.SelectMany(fit => fit.Terms)
                .DistinctBy(term => term.Name)
                .Where(term =>
                    term.Kind == TermKind.Control
                        ? panel.IsShared(Panel.Control(term.Name))
                        : term.Kind != TermKind.SlopeBreak
                )
                .Select(term => term.Name),
        ];
        Control[] means = Means(panel, fits, shared);
        ModelFit?[] widened = Array.ConvertAll(fits, fit =>
            CointegrationException.IfDataAllow(() => Widened(fit, means, shared, work))
        );
        Series = work.Map([.. widened.OfType<ModelFit>()], OwnEstimate.Of);
        Estimates =
            Series.Length < 2
                ? null
                : MeanGroup.Of(Series, MeanGroup.NamesIn(fits).Except(shared), MeanGroup.BiasBesideMeans, alpha);
        string[] unable = [.. fits.Where((_, i) => widened[i] is null).Select(fit => fit.Sample.Labels.Group!)];
        (string[] Names, string Why)[] leftOut =
        [
            (unable, "too few points, or too little of its own, to carry the panel's means"),
            (shared, "the panel's mean of y absorbs what all series share"),
        ];
        Notes =
        [
            .. leftOut
                .Where(part => part.Names.Length > 0)
                .Select(part => $"The common-effects estimates leave out {ShowList(part.Names, 6)}: {part.Why}."),
        ];
    }

    /// <summary>Without the means.</summary>
    public ModelFit[] Fits { get; }

    /// <summary>Null if a note says why.</summary>
    public MeanGroup? Estimates { get; }

    /// <summary>Of each series that can carry the means.</summary>
    public OwnEstimate[] Series { get; } = [];

    public string[] Notes { get; }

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
                    Mean(power == 1 ? labels.XName : $"{Control.AsFactor(labels.XName)}^{power}", member =>
                        Array.ConvertAll(member.X, x => Math.Pow(x / basis.Scale, power))
                    )
                ),
            .. random.Except(shared).Select(name => Mean(name, Panel.Control(name))),
        ];
    }

    /// <summary>A break in a mean would pass for one of its shocks, so the shared terms are taken out.</summary>
    private static ModelFit Widened(ModelFit fit, Control[] means, string[] shared, Work work)
    {
        (Sample own, DesignColumns design) = (fit.Sample, new(fit));
        IEnumerable<int> ofDates = design.Fixed.Where(j => j == 0 || shared.Contains(fit.ParameterNames[j]));
        LeastSquares byDates = LeastSquares.Of([.. ofDates.Select(j => design.All[j])], own.Length);
        double[] AtOwnDates(Control mean) => Array.ConvertAll(own.Shared!.Places, place => mean.Values[place]);
        Control Cleared(Control mean) => new(mean.Name, byDates.Residuals(AtOwnDates(mean)));

        Sample widened = new(own.X, own.Y, own.Labels, own.Times)
        {
            Controls = [.. own.Controls, .. means.Select(Cleared)],
            Shared = own.Shared,
        };
        return ModelFit.ForTesting(widened, fit.Model, work);
    }
}
