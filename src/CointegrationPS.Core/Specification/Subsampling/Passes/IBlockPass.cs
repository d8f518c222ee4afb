namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// One way to compute the statistics of a run of blocks. All ways give the same values. For one thread.
/// </summary>
internal interface IBlockPass
{
    /// <summary>Sets values[statistic][block], to NaN where it is undefined.</summary>
    void Run(int first, int count, double[][] values);
}
