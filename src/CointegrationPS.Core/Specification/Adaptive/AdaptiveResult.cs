using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification.Adaptive;

/// <summary>The adaptive test of form.</summary>
[Stored]
public sealed record AdaptiveResult : SpecificationResult
{
    internal AdaptiveResult(ModelFit fit)
        : base(fit) { }

    /// <summary>The rival that fitted best, for its size.</summary>
    public string Rival => BestRival.Name;

    /// <summary>Whether a rejection rests on short-run movements alone.</summary>
    [Stored]
    public bool ShortRunOnly { get; internal init; }

    /// <summary>The draws behind the p-value, which excludes the undefined ones.</summary>
    [Stored]
    public int Draws { get; internal init; }

    [Stored]
    public long Seed { get; internal init; }

    [Stored]
    public int Undefined { get; internal init; }

    [Stored]
    public IReadOnlyList<double> BootstrapStatistics { get; internal init; } = [];

    [Stored]
    internal Rival BestRival { get; init; } = new("");

    /// <summary>After a rejection, the p-value once the short-run response to x may change with its level.</summary>
    [Stored]
    internal double? GuardedPValue { get; init; }

    /// <summary>The errors' autoregression, corrected for its bias.</summary>
    [Stored]
    internal double[] ErrorCoefficients { get; init; } = [];

    private protected override string? Detail =>
        !Reject
            ? null
            : $"The rival that fitted best is {Rival}."
                + (ShortRunOnly ? " The rejection rests on short-run movements alone." : "");
}
