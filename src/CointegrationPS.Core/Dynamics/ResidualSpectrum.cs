using System.Numerics;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Dynamics;

/// <summary>
/// The power of a fit's residuals, taken every so many points, in bands of cosines. Its Whittle likelihood allows for
/// what the fit absorbs at each frequency. A restricted likelihood would estimate the slope again from quick movements,
/// and an endogenous x would then speak for a unit root.
/// </summary>
internal sealed class ResidualSpectrum
{
    /// <summary>The power is averaged over so many starting points. More would repeat each other.</summary>
    private const int MostStarts = 4;

    /// <summary>Beyond it, the error of a model with two parameters counts for more than that of sampling.</summary>
    private const int MostInformative = 4000;

    private readonly int _length;
    private readonly Range[] _bands;
    private readonly double[] _power;

    /// <summary>For each orthonormal column of the design, its leverage on a cosine of each band.</summary>
    private readonly double[][] _leverages;

    private readonly (double Cosine, int Count, double Kept, double Freedom)[] _ofBands;

    public ResidualSpectrum(ModelFit fit, int step, Work work)
    {
        _length = fit.Sample.Length / step;
        _bands = [.. Bands(_length)];
        _power = new double[_bands.Length];
        double[] Thinned(double[] series, int start) =>
            Vectors.Centred([.. Enumerable.Range(0, _length).Select(t => series[start + (t * step)])]);
        for (int start = 0; start < step; start += 1 + ((step - 1) / MostStarts))
        {
            Vectors.AddScaled(_power, 1, PowerOf(Thinned(fit.Residuals, start), work));
        }

        DesignColumns design = new(fit);
        int[] slow = [.. Enumerable.Range(0, design.All.Length).Except(new HighFrequencyTerms(fit, design).Places)];
        LeastSquares basis = LeastSquares.Of([.. slow.Select(j => Thinned(design.All[j], step / 2))], _length);
        double[] LeverageOf(int j) =>
            Array.ConvertAll(PowerOf(basis.Column(j).ToArray(), work), own => own / Math.Pow(basis.Triangle(j, j), 2));
        _leverages = [.. Enumerable.Range(0, slow.Length).Except(basis.DependentColumns).Select(LeverageOf)];

        (double, int, double, double) OfBand(Range band, int place)
        {
            (int first, int count) = band.GetOffsetAndLength(_length);
            double left = 1 - _leverages.Sum(own => own[place]);
            return (
                Math.Cos(Math.PI * (first + ((count - 1) / 2.0)) / _length),
                count,
                (left * left) - _leverages.Sum(own => own[place] * own[place]),
                count * left * Points / _length
            );
        }

        _ofBands = [.. _bands.Select(OfBand)];
    }

    /// <summary>As many as the likelihood counts.</summary>
    public int Points => Math.Min(_length, MostInformative);

    /// <summary>
    /// Minus twice the log likelihood of errors whose autocorrelations start at the first and then fall by the root.
    /// It is NaN if there are no such errors.
    /// </summary>
    public double Deviance(double first, double root)
    {
        Span<double> ofErrors = stackalloc double[_bands.Length];
        Span<double> expected = stackalloc double[_bands.Length];
        for (int band = 0; band < _bands.Length; band++)
        {
            // In a finite stretch the slowest cosines vary less than the spectral density says.
            (double cosine, int count, double kept, _) = _ofBands[band];
            double gain = 1 / (1 + (root * root) - (2 * root * cosine));
            double ofEnds = (1 - root) * (1 - root) * (1 + cosine) * gain / _length;
            double variance = 1 + (2 * first * gain * (cosine - root - ofEnds));
            if (variance <= 0)
            {
                return double.NaN;
            }

            (ofErrors[band], expected[band]) = (count * variance, kept * variance);
        }

        // The error of each coefficient leaves a little of its column in the residuals.
        foreach (double[] leverage in _leverages)
        {
            Vectors.AddScaled(expected, Vectors.Dot(leverage, ofErrors), leverage);
        }

        (double logDeterminant, double squares, double freedom) = (0, 0, 0);
        for (int band = 0; band < _bands.Length; band++)
        {
            (double own, double variance) = (_ofBands[band].Freedom, Math.Max(expected[band], 1e-12));
            logDeterminant += own * Math.Log(variance);
            squares += own * _power[band] / variance;
            freedom += own;
        }

        return logDeterminant + (freedom * Math.Log(squares));
    }

    /// <summary>Narrow enough for the density to be level within each, so the slowest cosines stand alone.</summary>
    private static IEnumerable<Range> Bands(int length)
    {
        for (int first = 1, end; first < length; first = end)
        {
            end = Math.Min(length, first + 1 + Math.Min(first / 5, length / 16));
            yield return first..end;
        }
    }

    /// <summary>
    /// Makhoul's (1980) cosine transform: a Fourier transform of the even points, then the odd ones backwards.
    /// </summary>
    private double[] PowerOf(double[] series, Work work)
    {
        work.ThrowIfCancelled();
        double[] folded = [.. series.Select((_, t) => series[2 * t < _length ? 2 * t : (2 * (_length - t)) - 1])];
        double[] cosines =
        [
            .. CausalFilter
                .Transform(folded, _length)
                .Select((wave, k) => (wave * Complex.FromPolarCoordinates(1, -Math.PI * k / (2 * _length))).Real),
        ];
        return Array.ConvertAll(_bands, band => cosines[band].Average(weight => weight * weight) * 2 / _length);
    }
}
