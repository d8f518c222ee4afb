using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>How blocks are formed. A count takes only the first so many; thinning takes the first N^0.9.</summary>
internal sealed record BlockSettings(
    ResidualKind Residual = ResidualKind.Parametric,
    FitScope Scope = FitScope.Block,
    int? Count = null,
    bool Thinned = false
)
{
    public int CountFor(int length, int size) =>
        Math.Min(length - size + 1, Count ?? (Thinned ? WholeRoot.Floor(length, 9, 10) : length));
}
