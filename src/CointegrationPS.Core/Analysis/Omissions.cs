using CointegrationPS.Foundation;

namespace CointegrationPS.Analysis;

/// <summary>
/// A side result that these data do not allow must not cost the user the verdict. It is left out, with a note.
/// </summary>
internal sealed class Omissions
{
    private readonly List<string> _notes = [];

    public IReadOnlyList<string> Notes => _notes;

    public void Add(Omissions others) => _notes.AddRange(others._notes);

    public T? Try<T>(string part, Func<T> compute)
        where T : class
    {
        try
        {
            return compute();
        }
        catch (CointegrationException exception) when (exception.IsLimitOfData)
        {
            lock (_notes)
            {
                _notes.Add($"{part} was left out. {exception.Message}");
            }

            return null;
        }
    }
}
