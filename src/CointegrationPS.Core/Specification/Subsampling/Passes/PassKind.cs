namespace CointegrationPS.Specification.Subsampling.Passes;

internal enum PassKind
{
    Direct,
    Banded,
    Sliding,
}
