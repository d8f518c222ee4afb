using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// The distribution of the Dickey-Fuller and Engle-Granger t ratio. The figures are James MacKinnon's response
/// surfaces, as statsmodels tabulates them: asymptotic p-values from 1994, finite-sample critical values from 2010.
/// </summary>
internal sealed record MacKinnonTable(
    double Least,
    double Join,
    double Most,
    double[] LeftTail,
    double[] RightTail,
    double[][] Critical
)
{
    public const int MostSeries = 6;

    private static readonly Dictionary<(Trend, int), MacKinnonTable> Tables = new()
    {
        [(Trend.None, 1)] = new(
            -19.04,
            -1.04,
            double.PositiveInfinity,
            [0.6344, 1.2378, 0.032496],
            [0.4797, 0.93557, -0.06999, 0.033066],
            [
                [-2.56574, -2.2358, -3.627, 0],
                [-1.941, -0.2686, -3.365, 31.223],
                [-1.61682, 0.2656, -2.714, 25.364],
            ]
        ),
        [(Trend.None, 2)] = new(
            -19.62,
            -1.53,
            1.51,
            [1.9129, 1.3857, 0.035322],
            [1.5578, 0.8558, -0.2083, -0.033549],
            []
        ),
        [(Trend.Constant, 1)] = new(
            -18.83,
            -1.61,
            2.74,
            [2.1659, 1.4412, 0.038269],
            [1.7339, 0.93202, -0.12745, -0.010368],
            [
                [-3.43035, -6.5393, -16.786, -79.433],
                [-2.86154, -2.8903, -4.234, -40.04],
                [-2.56677, -1.5384, -2.809, 0],
            ]
        ),
        [(Trend.Constant, 2)] = new(
            -18.86,
            -2.62,
            0.92,
            [2.92, 1.5012, 0.039796],
            [2.1945, 0.64695, -0.29198, -0.042377],
            [
                [-3.89644, -10.9519, -33.527, 0],
                [-3.33613, -6.1101, -6.823, 0],
                [-3.04445, -4.2412, -2.72, 0],
            ]
        ),
        [(Trend.Constant, 3)] = new(
            -23.48,
            -3.13,
            0.55,
            [3.4699, 1.4856, 0.03164],
            [2.5893, 0.45168, -0.36529, -0.050074],
            []
        ),
        [(Trend.Constant, 4)] = new(
            -28.07,
            -3.47,
            0.61,
            [3.9673, 1.4777, 0.026315],
            [3.0387, 0.45452, -0.33666, -0.041921],
            []
        ),
        [(Trend.Constant, 5)] = new(
            -25.96,
            -3.78,
            0.79,
            [4.5509, 1.5338, 0.029545],
            [3.5049, 0.52098, -0.29158, -0.033468],
            []
        ),
        [(Trend.Constant, 6)] = new(
            -23.27,
            -3.93,
            1,
            [5.1399, 1.6036, 0.034445],
            [3.9489, 0.58933, -0.25359, -0.02721],
            []
        ),
        [(Trend.Linear, 1)] = new(
            -16.18,
            -2.89,
            0.7,
            [3.2512, 1.6047, 0.049588],
            [2.5261, 0.61654, -0.37956, -0.060285],
            [
                [-3.95877, -9.0531, -28.428, -134.155],
                [-3.41049, -4.3904, -9.036, -45.374],
                [-3.12705, -2.5856, -3.925, -22.38],
            ]
        ),
        [(Trend.Linear, 2)] = new(
            -21.15,
            -3.19,
            0.63,
            [3.6646, 1.5419, 0.036448],
            [2.85, 0.5272, -0.36622, -0.051695],
            [
                [-4.32762, -15.4387, -35.679, 0],
                [-3.78057, -9.5106, -12.074, 0],
                [-3.49631, -7.0815, -7.538, 21.892],
            ]
        ),
    };

    public static MacKinnonTable For(Trend trend, int series) => Tables[(trend, series)];

    public double PValue(double statistic) =>
        statistic > Most ? 1
        : statistic < Least ? 0
        : Normal.CDF(0, 1, Polynomial.Evaluate(statistic, statistic <= Join ? LeftTail : RightTail));

    /// <summary>Where <see cref="PValue"/> crosses alpha, so that the two always agree.</summary>
    public double CriticalValue(double alpha)
    {
        (double low, double high) = (Least, Math.Min(Most, 10));
        for (int halving = 0; halving < 60; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = PValue(middle) <= alpha ? (middle, high) : (low, middle);
        }

        return high;
    }

    /// <summary>At 1%, 5% and 10%; empty where there is no table.</summary>
    public double[] FiniteSampleCriticalValues(int rows) =>
        Array.ConvertAll(Critical, surface => Polynomial.Evaluate(1.0 / rows, surface));
}
