namespace CointegrationPS.Data;

/// <summary>One point of a series.</summary>
public class Observation
{
    internal Observation(Sample sample, int index) => (Sample, Index) = (sample, index);

    public string? Group => Sample.Labels.Group;

    /// <summary>
    /// A year or other number, a DateTime, text such as 1959Q1 or 1959-01, or the position if the data have no times.
    /// </summary>
    public object Time => Sample.TimeAt(Index).Value;

    public double X => Sample.X[Index];

    /// <summary>Null when only one series was read.</summary>
    public double? Y => Sample.Y.Length > 0 ? Sample.Y[Index] : null;

    internal Sample Sample { get; }

    internal int Index { get; }

    /// <summary>Whatever its maker wants the next reader to know.</summary>
    internal object? Origin { get; init; }
}
