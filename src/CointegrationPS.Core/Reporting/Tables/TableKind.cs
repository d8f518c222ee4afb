namespace CointegrationPS.Reporting.Tables;

public enum TableKind
{
    Summary,
    Tests,
    Coefficients,
    Residuals,
}
