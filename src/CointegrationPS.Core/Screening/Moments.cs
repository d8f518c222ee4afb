namespace CointegrationPS.Screening;

/// <summary>
/// Over a stretch of dates, the sums of squares or products of levels around their mean, of steps, and of double steps
/// (from two dates before).
/// </summary>
internal readonly record struct Moments(double Levels, double Steps, double DoubleSteps);
