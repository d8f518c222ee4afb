namespace CointegrationPS.Regression.Smoothing;

/// <summary>
/// Around one point, with weights w and distances d in bandwidths: the sums of w, w d, w d^2, w y and w d y.
/// </summary>
internal readonly record struct LocalMoments(double W0, double W1, double W2, double Y0, double Y1)
{
    public double Variance => (W2 / W0) - (W1 / W0 * (W1 / W0));

    /// <summary>
    /// The smooth gives an observation the weight w (Level + Slope d). Where one x carries all the weight, a line is
    /// not determined and the mean is used.
    /// </summary>
    public (double Level, double Slope) Weights(Smoother smoother)
    {
        if (smoother == Smoother.LocalConstant || !(Variance > 1e-9 * W2 / W0) || Variance < 1e-100)
        {
            return (1 / W0, 0);
        }

        double slope = -W1 / W0 / Variance / W0;
        return ((1 - (slope * W1)) / W0, slope);
    }

    public double Fit(Smoother smoother)
    {
        (double level, double slope) = Weights(smoother);
        return (level * Y0) + (slope * Y1);
    }

    /// <summary>
    /// The sum of the smooth's squared weights. Squared kernel weights are those of <paramref name="narrow"/>, at
    /// bandwidth / sqrt 2.
    /// </summary>
    public double SquaredWeights(Smoother smoother, LocalMoments narrow)
    {
        (double level, double slope) = Weights(smoother);
        return Math.Max(
            0,
            (level * level * narrow.W0) + (Math.Sqrt(2) * level * slope * narrow.W1) + (slope * slope * narrow.W2 / 2)
        );
    }
}
