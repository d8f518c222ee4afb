using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.TimeSeries.Cointegration;

/// <summary>
/// A test of whether there is a long-run relation at all. A value that its method does not use is null.
/// </summary>
[Stored]
public sealed record CointegrationResult : UnitRootResult
{
    internal CointegrationResult(ModelFit fit)
        : base(fit.Sample)
    {
        (Fit, Model) = (fit, fit.Model.Name);
        string regressors = ShowList(
            fit.Sample.Controls.Select(control => control.Name).Prepend(fit.Sample.Labels.XName)
        );
        Claim = $"{fit.Sample.Labels.YName} and {regressors} are not cointegrated";
    }

    /// <summary>Phillips and Ouliaris's coefficient statistic.</summary>
    [Stored]
    public double? Za { get; internal init; }

    /// <summary>Their variance ratio.</summary>
    [Stored]
    public double? Pu { get; internal init; }

    [Stored]
    public double? LongRunBandwidth { get; internal init; }

    [Stored]
    public int? Draws { get; internal init; }

    [Stored]
    public long? Seed { get; internal init; }

    [Stored]
    internal ModelFit Fit { get; private init; }
}
