namespace CointegrationPS.Foundation;

/// <summary>A failure that the user can act on. The message gives the value found and what is allowed.</summary>
internal sealed class CointegrationException(ErrorId id, string message) : Exception(message)
{
    public ErrorId Id { get; } = id;

    /// <summary>The failures that say only that these data do not allow a computation.</summary>
    public static ErrorId[] LimitsOfData { get; } =
    [
        ErrorId.DeterministicSeries,
        ErrorId.UndefinedStatistic,
        ErrorId.ExactFit,
        ErrorId.SingularFit,
        ErrorId.TooFewPoints,
        ErrorId.ConstantSeries,
        ErrorId.NotConverged,
    ];

    public bool IsLimitOfData => LimitsOfData.Contains(Id);

    /// <summary>Null if these data do not allow the computation.</summary>
    public static T? IfDataAllow<T>(Func<T> compute) => Unless(LimitsOfData, compute);

    /// <summary>
    /// Null if the computation fails in one of these ways. A value must be asked for as a nullable one.
    /// </summary>
    public static T? Unless<T>(ErrorId[] failures, Func<T> compute)
    {
        try
        {
            return compute();
        }
        catch (CointegrationException failure) when (failures.Contains(failure.Id))
        {
            return default;
        }
    }
}
