namespace CointegrationPS.Specification.Subsampling;

public enum FitScope
{
    /// <summary>A new fit in every block.</summary>
    Block,

    /// <summary>One fit to all the data.</summary>
    Full,
}
