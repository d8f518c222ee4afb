using CointegrationPS.Foundation;

namespace CointegrationPS.Cointegration;

/// <summary>
/// Johansen's statistics for the null of at most so many relations. The p-value is that of the trace.
/// </summary>
[Stored]
public sealed record RankTest
{
    internal RankTest() { }

    public int Rank { get; internal init; }

    public double Eigenvalue { get; internal init; }

    public double Trace { get; internal init; }

    public double Largest { get; internal init; }

    public double PValue { get; internal init; }

    public override string ToString() => $"rank {Rank}: trace {Show(Trace)}, p {Show(PValue)}";
}
