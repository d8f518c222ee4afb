namespace CointegrationPS.Specification.Subsampling;

/// <summary>
/// A block's number of points, and the length that enters its rate, which the paper's simulations leave unrounded.
/// </summary>
internal readonly record struct BlockLength(int Size, double Nominal)
{
    public BlockLength(int size)
        : this(size, size) { }

    public static BlockLength FromFactor(double factor, int sampleLength, bool unrounded)
    {
        double length = factor * Math.Sqrt(sampleLength);
        int size = double.ConvertToInteger<int>(length);
        return new BlockLength(size, unrounded ? length : size);
    }

    public static int Default(int sampleLength) => Math.Min((int)(4 * Math.Sqrt(sampleLength)), 6 * sampleLength / 10);

    /// <summary>The upper end of the search for least volatility.</summary>
    public static int LargestUseful(int sampleLength) =>
        Math.Max(Default(sampleLength), Math.Min((int)(8 * Math.Sqrt(sampleLength)), sampleLength - 9));
}
