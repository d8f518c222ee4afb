using CointegrationPS.Regression;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Analysis;

/// <summary>A fit with the two tests that decide. One that the data did not allow is null.</summary>
internal sealed record Candidate(ModelFit Fit, AdaptiveResult? Form, CointegrationResult? Relation)
{
    public string Name => Fit.Model.Name;

    public bool Survives => Form is { Reject: false };

    public bool IsSupported => Survives && Relation is { Reject: true };
}
