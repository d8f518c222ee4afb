using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// The distribution of the Dickey-Fuller and Engle-Granger t ratio. The figures are James MacKinnon's response
/// surfaces, as statsmodels tabulates them: asymptotic p-values from 1994, finite-sample critical values from 2010.
/// Three slips in the latter are corrected as in statsmodels' report 10271.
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
        [(Trend.None, 3)] = new(
            -21.21,
            -2.68,
            0.86,
            [2.7648, 1.4502, 0.034186],
            [2.2268, 0.68093, -0.32362, -0.054448],
            []
        ),
        [(Trend.None, 4)] = new(
            -23.25,
            -3.09,
            0.88,
            [3.4336, 1.4835, 0.0319],
            [2.7654, 0.64502, -0.30811, -0.044946],
            []
        ),
        [(Trend.None, 5)] = new(
            -21.63,
            -3.07,
            1.05,
            [4.0999, 1.5533, 0.0359],
            [3.2684, 0.68051, -0.26778, -0.034972],
            []
        ),
        [(Trend.None, 6)] = new(
            -25.74,
            -3.77,
            1.24,
            [4.5388, 1.5344, 0.029807],
            [3.7268, 0.7167, -0.23648, -0.028288],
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
                [-3.89644, -10.9519, -22.527, 0],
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
            [
                [-4.29374, -14.4354, -33.195, 47.433],
                [-3.74066, -8.5631, -10.852, 27.982],
                [-3.45218, -6.2143, -3.718, 0],
            ]
        ),
        [(Trend.Constant, 4)] = new(
            -28.07,
            -3.47,
            0.61,
            [3.9673, 1.4777, 0.026315],
            [3.0387, 0.45452, -0.33666, -0.041921],
            [
                [-4.64332, -18.1031, -37.972, 0],
                [-4.096, -11.2349, -11.175, 0],
                [-3.8102, -8.3931, -4.137, 0],
            ]
        ),
        [(Trend.Constant, 5)] = new(
            -25.96,
            -3.78,
            0.79,
            [4.5509, 1.5338, 0.029545],
            [3.5049, 0.52098, -0.29158, -0.033468],
            [
                [-4.95756, -21.8883, -45.142, 0],
                [-4.41519, -14.0406, -12.575, 0],
                [-4.13157, -10.7417, -3.784, 0],
            ]
        ),
        [(Trend.Constant, 6)] = new(
            -23.27,
            -3.93,
            1,
            [5.1399, 1.6036, 0.034445],
            [3.9489, 0.58933, -0.25359, -0.02721],
            [
                [-5.24568, -25.6688, -57.737, 88.639],
                [-4.70693, -16.9178, -17.492, 60.007],
                [-4.42501, -13.1875, -5.104, 27.877],
            ]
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
        [(Trend.Linear, 3)] = new(
            -25.37,
            -3.5,
            0.71,
            [4.0983, 1.5173, 0.029898],
            [3.221, 0.5255, -0.32685, -0.041501],
            [
                [-4.66305, -18.7688, -49.793, 104.244],
                [-4.1189, -11.8922, -19.031, 77.332],
                [-3.83511, -9.0723, -8.504, 35.403],
            ]
        ),
        [(Trend.Linear, 4)] = new(
            -26.63,
            -3.65,
            0.93,
            [4.5844, 1.5338, 0.028796],
            [3.652, 0.59758, -0.27483, -0.032081],
            [
                [-4.9694, -22.4694, -52.599, 51.314],
                [-4.42871, -14.5876, -18.228, 39.647],
                [-4.14633, -11.25, -9.873, 54.109],
            ]
        ),
        [(Trend.Linear, 5)] = new(
            -26.53,
            -3.8,
            1.19,
            [5.0722, 1.5634, 0.029472],
            [4.0712, 0.66428, -0.23464, -0.02546],
            [
                [-5.25276, -26.2183, -59.631, 50.646],
                [-4.71537, -17.3569, -22.66, 91.359],
                [-4.43422, -13.6078, -10.238, 76.781],
            ]
        ),
        [(Trend.Linear, 6)] = new(
            -26.18,
            -4.36,
            1.42,
            [5.53, 1.5914, 0.030392],
            [4.4735, 0.71757, -0.20681, -0.021196],
            [
                [-5.51727, -29.976, -75.222, 202.253],
                [-4.98228, -20.305, -25.224, 132.03],
                [-4.70233, -16.1253, -9.836, 94.272],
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
