using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>The bandwidth with the least leave-one-out error.</summary>
[Stored]
public sealed record LcvResult : Result
{
    internal LcvResult(Sample sample)
        : base(sample) { }

    public double Bandwidth { get; internal init; }

    public double Score { get; internal init; }

    public bool OnBoundary { get; internal init; }

    public string Smoother { get; internal init; } = "";

    public int Gap { get; internal init; }

    public double Trim { get; internal init; }

    public bool AsPublished { get; internal init; }

    public IReadOnlyList<LcvPoint> Curve { get; internal init; } = [];

    internal override string Summary => $"Bandwidth {Show(Bandwidth, 6)}, score {Show(Score, 6)}";
}
