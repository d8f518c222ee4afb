namespace CointegrationPS.Foundation;

/// <summary>A failure that the user can act on. The message gives the value found and what is allowed.</summary>
internal sealed class CointegrationException(ErrorId id, string message) : Exception(message)
{
    public ErrorId Id { get; } = id;
}
