using CointegrationPS.Foundation;

namespace CointegrationPS.Estimation;

/// <summary>
/// One coefficient with its interval. All but the estimate is null if the data do not identify the model.
/// </summary>
[Stored]
public sealed record TermEstimate
{
    internal TermEstimate(string name, double estimate, double? standardError, (double Down, double Up)? margins) =>
        (Name, Estimate, StandardError, Lower, Upper) = (
            name,
            estimate,
            standardError,
            estimate - margins?.Down,
            estimate + margins?.Up
        );

    public string Name { get; private init; }

    public double Estimate { get; private init; }

    public double? StandardError { get; private init; }

    public double? Lower { get; private init; }

    public double? Upper { get; private init; }

    public double? TRatio => StandardError > 0 ? Estimate / StandardError : null;

    /// <summary>Of a coefficient of zero. It agrees with the interval.</summary>
    public double? PValue { get; internal init; }

    public override string ToString() => $"{Name} = {Show(Estimate, 6)}";
}
