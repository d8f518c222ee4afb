namespace CointegrationPS.Estimation.LowFrequencies;

/// <summary>A prior that keeps a flexible curve smooth.</summary>
/// <param name="Bends">Combinations of the coordinates, which are independent and around 0.</param>
/// <param name="Roughness">Their equally likely standard deviations, in those of the errors' slow movements.</param>
/// <param name="Cosines">How many a line would get; null for the usual number.</param>
internal sealed record Smoothing(double[][] Bends, double[] Roughness, int? Cosines)
{
    public static Smoothing None { get; } = new([], [1], null);
}
