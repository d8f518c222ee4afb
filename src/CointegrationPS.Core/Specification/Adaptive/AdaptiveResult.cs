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

    /// <summary>Whether a departure shows in short-run movements alone, and so does not reject the form.</summary>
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

    /// <summary>The part of the p-value that more draws could change.</summary>
    [Stored]
    internal double? DrawnPValue { get; init; }

    private protected override string? Detail =>
        ShortRunOnly ? $"In short-run movements alone, which easily pass for a curve, {Rival} fits better."
        : Reject ? $"The rival that fitted best is {Rival}."
        : null;
}
