namespace CointegrationPS.Foundation;

/// <summary>
/// A side result that these data do not allow must not cost the user the verdict. It is left out, with a note.
/// </summary>
internal sealed class Omissions
{
    private readonly List<(string Part, string Reason)> _left = [];

    public string[] Notes => [.. _left.Distinct().Select(left => $"{left.Part} was left out. {left.Reason}")];

    public string[] Reasons => [.. _left.Select(left => left.Reason)];

    public T? Try<T>(string part, Func<T> compute)
        where T : class
    {
        try
        {
            return compute();
        }
        catch (CointegrationException exception) when (exception.IsLimitOfData)
        {
            lock (_left)
            {
                _left.Add((part, exception.Message));
            }

            return null;
        }
    }
}
