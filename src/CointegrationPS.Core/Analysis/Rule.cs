using CointegrationPS.Analysis.RuleOne;
using CointegrationPS.Analysis.RuleThree;
using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Cointegration;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>
/// How evidence becomes a verdict. The defaults are today's choices, and a released rule overrides those in which it
/// differs, so that nothing else need know of it.
/// </summary>
internal abstract class Rule
{
    private static readonly Rule[] ByVersion = [new FirstRule(), new SecondRule(), new ThirdRule()];

    public static int Latest => ByVersion.Length;

    /// <summary>Whether the deciding tests draw until they are settled, unless the user fixes the draws.</summary>
    public virtual bool Settles => true;

    /// <summary>Whether a test that decides nothing is run only when it is first read.</summary>
    public virtual bool Defers => true;

    /// <summary>Where the draws of the test of a relation may stop, as multiples of the usual number.</summary>
    public virtual double[] RelationStages => DrawSchedule.Doubling;

    /// <summary>A true form is seldom close, so its costly draws may stop early (Besag and Clifford, 1991).</summary>
    public virtual double[] FormStages => [0.25, 0.5, 1, 2, 4, 8];

    /// <summary>The part of Alpha at which x must matter beside a trend.</summary>
    public virtual double TrendShare => 1;

    public static Rule Of(int version)
    {
        Require.Between(nameof(AnalysisSettings.RuleVersion), version, 1, Latest);
        return ByVersion[version - 1];
    }

    /// <summary>Gathers the evidence that decides, and words the finding.</summary>
    public abstract Verdict Decide(ModelAnalysis[] models, AnalysisSettings settings, Omissions omissions, Work work);

    public virtual IPreparedTest TestOfRelation(ModelFit fit, Work work) => new CombinedTest.Prepared(fit);

    /// <summary>
    /// A change that the next steps may point to. All draws are made here; the advice only words them.
    /// </summary>
    public virtual Change? ChangeToOffer(Verdict verdict, Advice advice, AnalysisSettings settings, Work work)
    {
        DrawPlan plan = new(Advice.BreakDraws, settings.Seed, Advice.BreakLevel);
        return advice.AsksForBreak
            ? CointegrationException
                .IfDataAllow(() => new ChangeSearch(advice.Focus, null, 1, plan, Advice.BreakLevel, work))
                ?.Changes.FirstOrDefault()
            : null;
    }

    /// <summary>Cautions on a relation that is shown.</summary>
    public virtual string[] NotesOnRelation(ModelFit fit, Work work) => [];

    /// <summary>Null for least squares.</summary>
    public virtual (Estimator Kind, string Name)? EstimatorFor(ModelFit fit) =>
        (Estimator.LowFrequency, "Low-frequency estimation");

    /// <summary>What the candidates' least p-value of a relation is multiplied by, to allow for their number.</summary>
    public virtual int Multiplicity(int candidates) => 1;

    public virtual double? HalfLife(AnalysisResult result) =>
        result.RelationShown ? result.Finding.HalfLives?.Estimate : null;

    /// <summary>The RelationPValue of the summary table.</summary>
    public virtual double? TabulatedPValue(AnalysisResult result) => result.RelationPValue;

    /// <summary>Where no relation is shown, a form that is not rejected means nothing.</summary>
    public virtual bool ShowsForms(AnalysisResult result) =>
        result.RelationShown && result.Finding.Kind != OutcomeKind.Inconclusive;

    /// <summary>The estimate that is drawn with its band, if any.</summary>
    public virtual RegressionResult? PlottedFit(AnalysisResult result) => result.Supported?.Fit ?? result.Approximation;
}
