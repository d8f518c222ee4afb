namespace CointegrationPS.Regression.Smoothing;

public enum Smoother
{
    /// <summary>Nadaraya-Watson: the kernel-weighted mean.</summary>
    LocalConstant,
    LocalLinear,
}
