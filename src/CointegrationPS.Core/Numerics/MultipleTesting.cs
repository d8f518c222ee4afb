namespace CointegrationPS.Numerics;

/// <summary>P-values that allow for there being many.</summary>
internal static class MultipleTesting
{
    /// <summary>Holm's step-down adjustment, which holds under any dependence.</summary>
    public static double[] Holm(double[] pValues)
    {
        double[] adjusted = new double[pValues.Length];
        double largest = 0;
        foreach ((int rank, (int index, double p)) in pValues.Index().OrderBy(entry => entry.Item).Index())
        {
            largest = Math.Max(largest, Math.Min(1, (pValues.Length - rank) * p));
            adjusted[index] = largest;
        }

        return adjusted;
    }
}
