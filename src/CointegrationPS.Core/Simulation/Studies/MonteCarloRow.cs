using CointegrationPS.Specification;

namespace CointegrationPS.Simulation.Studies;

/// <summary>
/// The design and the test that a row of a study is about. A setting that the test does not use is null.
/// </summary>
public abstract class MonteCarloRow
{
    private protected MonteCarloRow(Study study, SeriesDesign design, string model, StudyCell cell) =>
        (Study, Design, Model, Cell) = (study, design, model, cell);

    public int Length => Design.Length;

    public double D => Design.Memory.D;

    /// <summary>The tempering at the full length, whether it was given directly or by its exponent.</summary>
    public double Lambda => Design.Memory.LambdaAt(Length);

    public double? LambdaExponent => Design.Memory.LambdaExponent;

    public double Correlation => Design.Correlation;

    public int CorrelationLag => Design.CorrelationLag;

    public double ErrorAR => Design.ErrorAR;

    public double ErrorMA => Design.ErrorMA;

    public double Sigma => Design.Sigma;

    public double Drift => Design.Drift;

    public string Innovation => Design.Innovation.ToString();

    public string Model { get; private init; }

    /// <summary>The other terms of the design, in words; null if it has none.</summary>
    public string? Terms => Design.Terms?.Describe();

    public string Departure => Design.Departure.ToString();

    public string Test => Cell.Test.ToString();

    public string Method => Cell.Method?.ToString() ?? "ChiSquared";

    public string? BandwidthRule =>
        Cell.IsSelfCalibrated ? null
        : Study.Bandwidth.Fixed is not null ? "Fixed"
        : Study.Bandwidth.Rule?.ToString() ?? "Power";

    public string? Residual => Cell.Blocks?.Residual.ToString();

    public string? FitScope => Cell.Blocks?.Scope.ToString();

    public double? BlockFactor => Cell.BlockFactor;

    public int? BlockSize => Cell.Block?.Size;

    public int? BlockCount => Cell.Blocks?.CountFor(Length, BlockSize!.Value);

    public int? Lag => Cell.Lag;

    public int? Draws => Cell.Method == TestMethod.Bootstrap ? Study.Draws : null;

    public bool AsPublished => Study.AsPublished;

    public long Seed => Study.Seed;

    internal Study Study { get; private init; }

    internal SeriesDesign Design { get; private init; }

    internal StudyCell Cell { get; private init; }
}
