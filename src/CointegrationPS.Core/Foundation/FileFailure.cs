namespace CointegrationPS.Foundation;

internal static class FileFailure
{
    public static string OfReading(Exception exception) => exception.Message;
}
