namespace CointegrationPS.TimeSeries.Estimation;

public enum Estimator
{
    LeastSquares,
    FullyModified,
    Dynamic,
    IntegratedModified,
    LowFrequency,
}
