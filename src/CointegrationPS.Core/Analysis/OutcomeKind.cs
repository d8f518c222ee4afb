namespace CointegrationPS.Analysis;

internal enum OutcomeKind
{
    Supported,
    Rejected,
    Inconclusive,
    NotApplicable,
}
