using CointegrationPS.Foundation;

namespace CointegrationPS.Analysis;

/// <summary>
/// A side result that these data do not allow must not cost the user the verdict. It is left out, with a note.
/// </summary>
internal sealed class Omissions
{
    private readonly List<string> _notes = [];

    public IReadOnlyList<string> Notes => _notes;

    /// <summary>Whether a failure says only that these data do not allow a computation.</summary>
    public static bool IsExpected(CointegrationException failure) =>
        failure.Id
            is ErrorId.DeterministicSeries
                or ErrorId.UndefinedStatistic
                or ErrorId.ExactFit
                or ErrorId.SingularFit
                or ErrorId.TooFewPoints
                or ErrorId.ConstantSeries
                or ErrorId.NotConverged;

    public void Add(Omissions others) => _notes.AddRange(others._notes);

    public T? Try<T>(string part, Func<T> compute)
        where T : class
    {
        try
        {
            return compute();
        }
        catch (CointegrationException exception) when (IsExpected(exception))
        {
            _notes.Add($"{part} was left out. {exception.Message}");
            return null;
        }
    }
}
