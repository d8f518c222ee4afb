namespace CointegrationPS.Import.Text;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}
