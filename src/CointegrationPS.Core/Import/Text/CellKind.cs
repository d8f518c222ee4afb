namespace CointegrationPS.Import.Text;

internal enum CellKind
{
    Missing,
    Number,
    Time,
    Text,
}
