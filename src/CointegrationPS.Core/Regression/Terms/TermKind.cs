namespace CointegrationPS.Regression.Terms;

internal enum TermKind
{
    Control,
    Trend,
    Season,
    LevelBreak,
    SlopeBreak,
    Impulse,
}
