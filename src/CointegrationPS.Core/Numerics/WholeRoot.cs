using System.Numerics;

namespace CointegrationPS.Numerics;

/// <summary>
/// Orders, lags and counts that are cut from a root. They are found in whole numbers, because one system's cube root of
/// 3375 is just under 15 and another's is not.
/// </summary>
internal static class WholeRoot
{
    /// <summary>The floor of n^(power / root).</summary>
    public static int Floor(int n, int power, int root) => Largest(BigInteger.Pow(n, power), root);

    /// <summary>The floor of factor (n / 100)^(1/4), Schwert's rule.</summary>
    public static int SchwertFloor(int factor, int n) => Largest(BigInteger.Pow(factor, 4) * n / 100, 4);

    public static int SchwertCeiling(int factor, int n)
    {
        int floor = SchwertFloor(factor, n);
        bool isExact = 100 * BigInteger.Pow(floor, 4) == BigInteger.Pow(factor, 4) * n;
        return isExact ? floor : floor + 1;
    }

    /// <summary>The largest k with k^root at most the bound.</summary>
    private static int Largest(BigInteger bound, int root)
    {
        int k = (int)Math.Pow((double)bound, 1.0 / root) + 1;
        while (BigInteger.Pow(k, root) > bound)
        {
            k--;
        }

        return k;
    }
}
