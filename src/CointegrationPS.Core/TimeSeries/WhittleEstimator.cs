using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// Fits the ARTFIMA(0, d, lambda, 0) spectrum |1 - exp(-lambda - iw)|^(-2d) to the periodogram.
/// For one lambda the objective is convex in d; lambda is profiled on a grid, because a local search sticks at the
/// boundary.
/// </summary>
internal sealed class WhittleEstimator
{
    private const int Shortest = 10;
    private const double LargestD = 10;
    private static readonly double[] LambdaGrid = GridMinimum.GeometricGrid(1e-6, 3, 80);
    private readonly double[] _periodogram;
    private readonly double[] _halfAngleSquares;
    private readonly bool _asPublished;

    private WhittleEstimator(double[] series, bool asPublished)
    {
        Complex[] spectrum = CausalFilter.Transform(Vectors.Centred(series), series.Length);
        int count = series.Length / 2;
        _periodogram = new double[Simd.RoundUp(count)];
        _halfAngleSquares = new double[count];
        _asPublished = asPublished;
        for (int j = 0; j < count; j++)
        {
            _periodogram[j] = Math.Pow(spectrum[j + 1].Magnitude, 2) / series.Length;
            _halfAngleSquares[j] = Math.Pow(2 * Math.Sin(Math.PI * (j + 1) / series.Length), 2);
        }
    }

    public static MemoryResult Run(Sample sample, bool longMemory, bool asPublished, Work work)
    {
        sample.RequireUsable(Shortest, "estimating memory");
        sample.RequireRandomX();
        WhittleEstimator estimator = new(asPublished ? sample.X : Vectors.Differences(sample.X), asPublished);
        GridMinimum lambda = longMemory ? default : estimator.SearchLambda(work);
        double d = estimator.BestD(lambda.Argument).D;
        bool dOnBoundary = Math.Abs(d) > LargestD - 1e-6;
        (double? dError, double? lambdaError) =
            asPublished || dOnBoundary
                ? default
                : estimator.StandardErrors(d, lambda.Argument, !longMemory && !lambda.OnBoundary);

        string?[] notes =
        [
            lambda.OnBoundary && lambda.Argument < 1
                ? "The search for lambda ended on its lower boundary (1E-06): the data show no tempering, "
                    + "as under plain long memory."
                : null,
            lambda.OnBoundary && lambda.Argument > 1
                ? "The search for lambda ended on its upper boundary (3): the shocks have little memory, "
                    + "and d is poorly determined."
                : null,
            dOnBoundary ? $"The search for d ended on its boundary ({Show(d)})." : null,
            longMemory && !asPublished && Math.Abs(d) >= 0.5
                ? $"d is {Show(d)}, outside the range -0.5 to 0.5 of stationary long memory."
                : null,
        ];
        return new MemoryResult(sample)
        {
            Model = longMemory ? "ARFIMA" : "ARTFIMA",
            D = d,
            Lambda = lambda.Argument,
            DStandardError = dError,
            LambdaStandardError = lambdaError,
            OnBoundary = lambda.OnBoundary || dOnBoundary,
            AsPublished = asPublished,
            OwnNotes = [.. notes.OfType<string>()],
        };
    }

    /// <summary>|1 - exp(-lambda - iw)|^2, written so that nothing cancels at small lambda and w.</summary>
    private static double Gain(double decay, double halfAngleSquare) =>
        ((1 - decay) * (1 - decay)) + (decay * halfAngleSquare);

    private GridMinimum SearchLambda(Work work)
    {
        double[] losses = new double[LambdaGrid.Length];
        work.For("Estimating memory", losses.Length, i => losses[i] = BestD(LambdaGrid[i]).Loss);
        return GridMinimum.Refine(lambda => BestD(lambda).Loss, LambdaGrid, losses);
    }

    /// <summary>
    /// Centring the log gain carries the likelihood's mean log spectrum, which the published estimates omit.
    /// </summary>
    private double[] LogGains(double lambda)
    {
        double decay = Math.Exp(-lambda);
        double[] logs = Array.ConvertAll(_halfAngleSquares, square => Math.Log(Gain(decay, square)));
        return _asPublished ? logs : Vectors.Centred(logs);
    }

    [MethodImpl(Simd.Kernel)]
    private (double D, double Loss) BestD(double lambda)
    {
        double[] logs = LogGains(lambda);
        Array.Resize(ref logs, _periodogram.Length);
        (double low, double d, double high) = (-LargestD, 0, LargestD);
        for (int iteration = 0; ; iteration++)
        {
            Lanes sums = Lanes.Zero,
                firsts = Lanes.Zero,
                seconds = Lanes.Zero;
            for (int j = 0; j < logs.Length; j += Simd.Width)
            {
                Lanes log = Simd.Load(logs, j);
                Lanes ratio = Simd.Load(_periodogram, j) * Simd.Exp(log * d);
                sums += ratio;
                firsts += ratio * log;
                seconds += ratio * log * log;
            }

            double sum = Vector512.Sum(sums);
            double slope = Vector512.Sum(firsts) / sum;
            double newton = d - (slope / ((Vector512.Sum(seconds) / sum) - (slope * slope)));
            (low, high) = slope > 0 ? (low, d) : (d, high);
            if (Math.Abs(newton - d) < 1e-10 || high - low < 1e-10 || iteration == 200)
            {
                return (d, Math.Log(sum));
            }

            d = newton > low && newton < high ? newton : (low + high) / 2;
        }
    }

    /// <summary>
    /// The information is the sum over frequencies of the outer product of the centred gradient of the log spectrum.
    /// </summary>
    private (double? D, double? Lambda) StandardErrors(double d, double lambda, bool lambdaIsFree)
    {
        double[] inD = LogGains(lambda);
        double dd = Vectors.SumOfSquares(inD);
        if (!lambdaIsFree)
        {
            return (1 / Math.Sqrt(dd), null);
        }

        double decay = Math.Exp(-lambda);
        double[] inLambda = Vectors.Centred(
            Array.ConvertAll(_halfAngleSquares, square =>
                d * decay * ((2 * (1 - decay)) - square) / Gain(decay, square)
            )
        );
        double ll = Vectors.SumOfSquares(inLambda);
        double determinant = (dd * ll) - Math.Pow(Vectors.Dot(inD, inLambda), 2);
        return determinant > 1e-12 * dd * ll ? (Math.Sqrt(ll / determinant), Math.Sqrt(dd / determinant)) : default;
    }
}
