namespace CointegrationPS.Reporting.Plots;

internal static class Histogram
{
    /// <summary>
    /// Each bin's share of all values over its width. Bins include their upper edge, as a test's level does.
    /// </summary>
    public static double[] Densities(IReadOnlyCollection<double> values, double low, double high, int bins)
    {
        double[] densities = new double[bins];
        foreach (double value in values)
        {
            densities[Math.Clamp((int)Math.Ceiling((bins * (value - low) / (high - low)) - 1e-9) - 1, 0, bins - 1)] +=
                bins / (high - low) / values.Count;
        }

        return densities;
    }
}
