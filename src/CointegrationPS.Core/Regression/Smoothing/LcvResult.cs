using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>The bandwidth with the least leave-one-out error.</summary>
[Stored]
public sealed record LcvResult : Result
{
    internal LcvResult(Sample sample)
        : base(sample) { }

    [Stored]
    public double Bandwidth { get; internal init; }

    [Stored]
    public double Score { get; internal init; }

    [Stored]
    public bool OnBoundary { get; internal init; }

    [Stored]
    public string Smoother { get; internal init; } = "";

    [Stored]
    public int Gap { get; internal init; }

    [Stored]
    public double Trim { get; internal init; }

    [Stored]
    public bool AsPublished { get; internal init; }

    [Stored]
    public IReadOnlyList<LcvPoint> Curve { get; internal init; } = [];

    internal override string Summary => $"Bandwidth {Show(Bandwidth, 6)}, score {Show(Score, 6)}";
}
