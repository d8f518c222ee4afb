namespace CointegrationPS.Specification.Subsampling;

public enum ResidualKind
{
    /// <summary>From the model under test.</summary>
    Parametric,

    /// <summary>From a Nadaraya-Watson smooth.</summary>
    Nonparametric,
}
