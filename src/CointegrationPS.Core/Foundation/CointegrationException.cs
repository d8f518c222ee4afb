namespace CointegrationPS.Foundation;

/// <summary>A failure that the user can act on. The message gives the value found and what is allowed.</summary>
internal sealed class CointegrationException(ErrorId id, string message) : Exception(message)
{
    public ErrorId Id { get; } = id;

    /// <summary>Whether the failure says only that these data do not allow a computation.</summary>
    public bool IsLimitOfData =>
        Id
            is ErrorId.DeterministicSeries
                or ErrorId.UndefinedStatistic
                or ErrorId.ExactFit
                or ErrorId.SingularFit
                or ErrorId.TooFewPoints
                or ErrorId.ConstantSeries
                or ErrorId.NotConverged;

    /// <summary>Null if these data do not allow the computation.</summary>
    public static T? IfDataAllow<T>(Func<T> compute)
        where T : class
    {
        try
        {
            return compute();
        }
        catch (CointegrationException failure) when (failure.IsLimitOfData)
        {
            return null;
        }
    }
}
