using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>A point of the cross-validation curve.</summary>
[Stored]
public sealed class LcvPoint
{
    internal LcvPoint(double bandwidth, double score) => (Bandwidth, Score) = (bandwidth, score);

    public double Bandwidth { get; private init; }

    public double Score { get; private init; }

    public override string ToString() => $"{Show(Bandwidth, 6)}: {Show(Score, 6)}";
}
