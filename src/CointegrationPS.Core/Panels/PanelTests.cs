using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Specification.Adaptive;
using MathNet.Numerics;

namespace CointegrationPS.Panels;

/// <summary>The pooled tests of a panel. docs/many-series.md states them.</summary>
internal sealed class PanelTests(MemberTests[] members, double alpha, Work work)
{
    private Scores[] Pooled =>
        field ??= [
            .. members[0]
                .Fits.Select(
                    (_, candidate) =>
                        Pooling.Relation(members.Select(member => (member.Sample, member.Relations[candidate])), work)
                ),
        ];

    /// <summary>Of residuals that are I(1) in every series, allowing for the other candidates.</summary>
    public double ResidualPValue(int candidate) =>
        new Scores(Pooled[candidate].Observed, Scores.Largest(Pooled).Drawn).PValue;

    /// <summary>As for one series, that takes returning residuals and a part for x, and the weaker counts.</summary>
    public double RelationPValue(int candidate, OwnEstimate[] series) =>
        ResidualPValue(candidate) is double p && p > alpha ? p : Math.Max(p, Pooling.PartOfX(series, alpha, work));

    /// <summary>Of the form in every series. As for one series, a rejection must last in the long run.</summary>
    public double FormPValue(int candidate)
    {
        double plain = Pooling.Fisher(members.Select(member => member.Forms[candidate])).PValue;
        if (plain > alpha)
        {
            return plain;
        }

        double guarded = Pooling.Fisher(members.Select(member => member.GuardedForm(candidate, work))).PValue;
        LongRunCheck[] checks = Array.ConvertAll(members, member => new LongRunCheck(member.Fits[candidate], work));
        bool xAdjusts = AsIfIndependent(checks.Select(check => check.FeedbackPValue())) <= alpha;
        double slow = xAdjusts ? AsIfIndependent(checks.Select(check => check.NextPowerPValue())) : 0;
        return Math.Max(Math.Max(plain, guarded), slow);
    }

    /// <summary>Only ever used to withhold a rejection, so dependence cannot raise the size through it.</summary>
    private double AsIfIndependent(IEnumerable<double> pValues) =>
        SpecialFunctions.GammaUpperRegularized(members.Length, pValues.Sum(p => -Math.Log(Math.Max(p, 1e-12))));
}
