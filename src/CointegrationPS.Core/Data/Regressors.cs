namespace CointegrationPS.Data;

/// <summary>x and the controls, as they were observed or drawn.</summary>
internal sealed record Regressors(double[] X, double[][] Controls);
