namespace CointegrationPS.TimeSeries.Cointegration;

public enum CointegrationTest
{
    EngleGranger,
    PhillipsOuliaris,
    Adaptive,
    Johansen,
    Bounds,
}
