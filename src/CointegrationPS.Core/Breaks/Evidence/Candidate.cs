namespace CointegrationPS.Breaks.Evidence;

/// <summary>One way in which a relation may differ from the steady model.</summary>
/// <param name="Kind">What changes.</param>
/// <param name="Dates">The cells at which it does.</param>
/// <param name="Columns">Its places among the columns of all candidates.</param>
/// <param name="Prior">Its probability, given that one of the candidates holds.</param>
internal sealed record Candidate(ChangeKind Kind, int[] Dates, int[] Columns, double Prior = 1)
{
    /// <summary>Of its coefficients, in that of the errors. Null for Zellner's prior, which needs no units.</summary>
    public double? Variance { get; init; }
}
