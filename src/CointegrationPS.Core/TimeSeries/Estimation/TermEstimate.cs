namespace CointegrationPS.TimeSeries.Estimation;

/// <summary>One coefficient with its interval. The last three are null if the data do not identify the model.</summary>
public sealed record TermEstimate
{
    internal TermEstimate(string name, double estimate, double? standardError, double quantile) =>
        (Name, Estimate, StandardError, Lower, Upper) = (
            name,
            estimate,
            standardError,
            estimate - (quantile * standardError),
            estimate + (quantile * standardError)
        );

    public string Name { get; }

    public double Estimate { get; }

    public double? StandardError { get; }

    public double? Lower { get; }

    public double? Upper { get; }

    public override string ToString() => $"{Name} = {Show(Estimate, 6)}";
}
