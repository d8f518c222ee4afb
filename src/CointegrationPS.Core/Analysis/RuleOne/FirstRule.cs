using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis.RuleOne;

/// <summary>The rule of version 1.0.0. Its outcomes, p-values and estimates must never change.</summary>
internal sealed class FirstRule : Rule
{
    public override bool Settles => false;

    public override bool Defers => false;

    public override (Estimator, string)? EstimatorFor(ModelFit fit) =>
        fit.Curve.Degree is null ? null : (Estimator.FullyModified, "Fully modified estimation");

    /// <summary>Bonferroni's.</summary>
    public override int Multiplicity(int candidates) => candidates;

    public override double? HalfLife(AnalysisResult result) =>
        result.Supported?.Form is { } form ? Autoregression.HalfLifeOfShock(form.ErrorCoefficients, result.N) : null;

    public override double? TabulatedPValue(AnalysisResult result) => result.Focus?.Relation?.PValue;

    public override bool ShowsForms(AnalysisResult result) => true;

    public override RegressionResult? PlottedFit(AnalysisResult result) => null;

    public override Verdict Decide(ModelAnalysis[] models, AnalysisSettings settings, Omissions omissions, Work work)
    {
        FirstEvidence evidence = FirstEvidence.Gather(models, settings, omissions, work);
        return new Verdict(evidence.Candidates, Apply(evidence, settings.Alpha));
    }

    public static bool IsSupported(ModelAnalysis candidate) => candidate is { Survives: true, Relation.Reject: true };

    public static Finding Apply(FirstEvidence evidence, double alpha)
    {
        (ModelAnalysis[] all, Finding? obstacle) = evidence;
        int supported = Array.FindIndex(all, IsSupported);
        return obstacle is not null ? obstacle
            : supported >= 0 ? new Finding(OutcomeKind.Supported, Reasons.Supported(all[supported], all), [], supported)
            : all.All(candidate => candidate.Form is { Reject: true })
                ? new Finding(OutcomeKind.Rejected, Reasons.Rejected(all), [])
            : new Finding(OutcomeKind.Inconclusive, Reasons.Inconclusive(all, alpha), []);
    }
}
