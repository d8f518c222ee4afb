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
    public bool ShortRunOnly { get; internal init; }

    /// <summary>The draws behind the p-value, which excludes the undefined ones.</summary>
    public int Draws { get; internal init; }

    public long Seed { get; internal init; }

    public int Undefined { get; internal init; }

    public IReadOnlyList<double> BootstrapStatistics { get; internal init; } = [];

    internal Rival BestRival { get; init; } = new("");

    /// <summary>The part of the p-value that more draws could change.</summary>
    internal double? DrawnPValue { get; init; }

    private protected override string? Detail =>
        ShortRunOnly ? $"In short-run movements alone, which easily pass for a curve, {Rival} fits better."
        : Reject ? $"The rival that fitted best is {Rival}."
        : null;
}
