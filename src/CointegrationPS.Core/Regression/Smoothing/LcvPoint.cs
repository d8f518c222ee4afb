namespace CointegrationPS.Regression.Smoothing;

/// <summary>A point of the cross-validation curve.</summary>
public sealed class LcvPoint
{
    internal LcvPoint(double bandwidth, double score) => (Bandwidth, Score) = (bandwidth, score);

    public double Bandwidth { get; }

    public double Score { get; }

    public override string ToString() => $"{Show(Bandwidth, 6)}: {Show(Score, 6)}";
}
