namespace CointegrationPS.Numerics;

/// <summary>The least value of a function on a grid, refined between the best point's neighbours.</summary>
internal readonly record struct GridMinimum(double Argument, double Value, bool OnBoundary)
{
    private const double Tolerance = 1e-7;
    private const double GoldenShare = 0.3819660112501051;

    public static double[] GeometricGrid(double low, double high, int count) =>
        [.. Enumerable.Range(0, count).Select(i => low * Math.Pow(high / low, i / (count - 1.0)))];

    public static GridMinimum Best(double[] grid, double[] values)
    {
        int best = Array.IndexOf(values, values.Min());
        return new GridMinimum(grid[best], values[best], best == 0 || best == grid.Length - 1);
    }

    /// <summary>
    /// Brent's (1973) parabolic search, which needs a third of the evaluations of MathNet's golden section. The grid is
    /// positive.
    /// </summary>
    public static GridMinimum Refine(Func<double, double> function, double[] grid, double[] values)
    {
        int index = Array.IndexOf(values, values.Min());
        (double At, double Value) Point(int i) =>
            (grid[Math.Clamp(i, 0, grid.Length - 1)], values[Math.Clamp(i, 0, grid.Length - 1)]);
        (double At, double Value) best = Point(index),
            second = Point(index - 1),
            third = Point(index + 1);
        (double low, double high) = (second.At, third.At);
        double step = high - low;
        double earlierStep = step;
        for (
            int iteration = 0;
            iteration < 100 && Math.Max(best.At - low, high - best.At) > 2 * Tolerance * best.At;
            iteration++
        )
        {
            double r = (best.At - second.At) * (best.Value - third.Value);
            double q = (best.At - third.At) * (best.Value - second.Value);
            double parabolic = (((best.At - second.At) * r) - ((best.At - third.At) * q)) / (2 * (q - r));
            double widerSide = high - best.At > best.At - low ? high - best.At : low - best.At;
            bool trusted =
                Math.Abs(parabolic) < Math.Abs(earlierStep) / 2
                && best.At + parabolic > low
                && best.At + parabolic < high;
            (earlierStep, step) = trusted ? (step, parabolic) : (widerSide, GoldenShare * widerSide);

            double at =
                best.At
                + (Math.Abs(step) >= Tolerance * best.At ? step : Math.CopySign(Tolerance * best.At, widerSide));
            (double At, double Value) trial = (at, function(at));
            if (trial.Value < best.Value)
            {
                (low, high) = at > best.At ? (best.At, high) : (low, best.At);
                (best, second, third) = (trial, best, second);
                continue;
            }

            (low, high) = at > best.At ? (low, at) : (at, high);
            if (trial.Value <= second.Value || second.At == best.At)
            {
                (second, third) = (trial, second);
            }
            else if (trial.Value <= third.Value || third.At == best.At || third.At == second.At)
            {
                third = trial;
            }
        }

        return new GridMinimum(best.At, best.Value, best.At < grid[0] * 1.01 || best.At > grid[^1] / 1.01);
    }
}
