using CointegrationPS.Bootstrap;

namespace CointegrationPS.Breaks;

/// <summary>One test for a further change.</summary>
/// <param name="Change">The likeliest, with its p-value.</param>
/// <param name="Scores">The log Bayes factor and its draws.</param>
/// <param name="Share">The part of the level that this kind of change gets.</param>
internal sealed record ChangeTest(Change Change, Scores Scores, double Share)
{
    public double PValue => Change.PValue;

    /// <summary>A break that turns out to be this beginning or end.</summary>
    public Change? Replaces { get; init; }

    /// <summary>Whether the size of the deviations has decided, and not the Bayes factor.</summary>
    public bool IsByGrowth { get; init; }

    public double? CriticalValue(double alpha) =>
        IsByGrowth ? null : Scores.Reference.CriticalValues(alpha * Share).High;

    /// <summary>Whether a curve explains the data as well as a change that would otherwise be shown.</summary>
    public bool MayBeCurve { get; init; }

    /// <summary>Whether a change explains the data about as well as the next power of x, shown or not.</summary>
    public bool RivalsCurve { get; init; }
}
