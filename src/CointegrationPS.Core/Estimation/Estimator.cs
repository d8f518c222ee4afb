namespace CointegrationPS.Estimation;

public enum Estimator
{
    LeastSquares,
    FullyModified,
    Dynamic,
    IntegratedModified,
    LowFrequency,
}
