using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.TimeSeries;

/// <summary>Whittle estimates of the memory d and the tempering lambda.</summary>
[Stored]
public sealed record MemoryResult : Result
{
    internal MemoryResult(Sample sample)
        : base(sample) { }

    public string Model { get; internal init; } = "";

    public double D { get; internal init; }

    public double Lambda { get; internal init; }

    /// <summary>Null where the estimate has no usable standard error.</summary>
    public double? DStandardError { get; internal init; }

    public double? LambdaStandardError { get; internal init; }

    public bool OnBoundary { get; internal init; }

    public bool AsPublished { get; internal init; }

    internal override string Summary => $"d {Show(D, 6)}, lambda {Show(Lambda, 6)}";
}
