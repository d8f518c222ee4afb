namespace CointegrationPS.Estimation;

internal sealed record EstimatorSettings(
    Estimator Estimator,
    double Alpha = 0.05,
    int? Lead = null,
    int? Lag = null,
    double? LongRunBandwidth = null,
    double[]? At = null
);
