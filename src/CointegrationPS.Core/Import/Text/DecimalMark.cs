namespace CointegrationPS.Import.Text;

internal enum DecimalMark
{
    Point = '.',
    Comma = ',',
}
