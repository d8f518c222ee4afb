using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.Dynamics;

/// <summary>
/// The points until half of a typical deviation is expected to be gone, with an interval. An estimate or an upper limit
/// that is beyond the length of the series is null, and such a lower limit is that length.
/// </summary>
internal sealed record HalfLives(double? Estimate, double Lower, double? Upper)
{
    /// <summary>In standard errors.</summary>
    private const double PlainOvershoot = 3;

    /// <summary>A longer sample has enough lags in its autoregression to tell noise from a gap.</summary>
    private const int LongestToHideAGap = 2000;

    /// <summary>Nor can a gap hide in a sample that is so many times as long as the upper limit.</summary>
    private const double PlentyOfHalfLives = 200;

    public static HalfLives Of(ModelFit fit, long seed, double alpha, Work work)
    {
        RootRegression errors = RootRegression.WithBestLags(fit.Residuals, work);
        int length = fit.Sample.Length;
        bool fallsSteadily = errors.Root >= 1 || Persistence.FallsSteadily(errors.Coefficients(errors.Root), length);

        // With one lag a shock and a deviation are the same, and the t ratio uses the data best.
        RootGrid grid =
            errors.Lags > 0 && fallsSteadily
                ? RootGrid.ByAutocorrelation(fit, errors.Lags, seed, work)
                : RootGrid.ByTRatio(fit, errors, seed, work);
        HalfLives found = Of(
            grid,
            errors.Lags > 0 ? Persistence.HalfLife : Autoregression.HalfLifeOfShock,
            length,
            alpha
        );
        bool mayBeNoisy = fallsSteadily && !errors.HasMomentum && errors.TRatio(0) > -PlainOvershoot;
        bool isLong = length > LongestToHideAGap || length > PlentyOfHalfLives * found.Upper;
        if (!mayBeNoisy || isLong || (errors.Lags == 0 && found.Upper is null))
        {
            return found;
        }

        (double shortest, double longest) = new NoisyGap(fit).HalfLives(
            Math.Pow(Normal.InvCDF(0, 1, alpha / 2), 2),
            work
        );
        return found with
        {
            Lower = errors.Lags == 0 ? found.Lower : Math.Min(found.Lower, shortest),
            Upper = found.Upper is double upper && longest < length ? Math.Max(upper, longest) : null,
        };
    }

    /// <summary>A half-life does not tell that deviations change sides as they go.</summary>
    public static string[] OnOvershooting(ModelFit fit, Work work)
    {
        RootRegression next = new(fit.Residuals, 0, work);
        return next.TRatio(0) < -PlainOvershoot
            ?
            [
                "Deviations overshoot: each is followed by one of the other sign (autocorrelation "
                    + $"{Show(next.Root, 2)}). "
                    + "A speed beyond -1 means that, and the half-life is that of their size.",
            ]
            : [];
    }

    private static HalfLives Of(RootGrid grid, Func<double[], int, double?> halfLife, int length, double alpha)
    {
        double At(double root) =>
            (root < 1 ? halfLife(grid.Errors.Coefficients(root), length) : null) ?? double.PositiveInfinity;
        double z = -Normal.InvCDF(0, 1, alpha / 2);
        (double least, double middle, double most) = (grid.RootAt(z), grid.RootAt(0), grid.RootAt(-z));

        // Deviations last longer on either side of a root of 0, so the limits need not come from the root's own.
        double[] lives = Array.ConvertAll([middle, least, most, Math.Max(least, Math.Min(0, most))], At);
        static double? IfBounded(double life) => double.IsFinite(life) ? life : null;
        return new HalfLives(IfBounded(lives[0]), IfBounded(lives.Min()) ?? length, IfBounded(lives.Max()));
    }
}
