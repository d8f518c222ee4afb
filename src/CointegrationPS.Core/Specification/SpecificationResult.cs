using CointegrationPS.Data;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification;

/// <summary>A test of a regression's form.</summary>
public abstract record SpecificationResult : TestResult
{
    private protected SpecificationResult(ModelFit fit)
        : base(fit.Sample)
    {
        Fit = fit;
        Model = fit.Model.Name;
        Claim = $"{fit.Sample.Labels.YName} is {fit.Description}, plus stationary error";
    }

    public string Equation => Fit.Equation;

    internal ModelFit Fit { get; private init; }
}
