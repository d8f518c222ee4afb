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

    /// <summary>The names are properties, so that they come through a file or a job: log(WTI) is a logarithm.</summary>
    public string XName => Sample.Labels.XName;

    public string? YName => Sample.Y.Length > 0 ? Sample.Labels.YName : null;

    /// <summary>Says which further properties are controls, as in "ibo; ide".</summary>
    public string? ControlNames =>
        Sample.Controls is [] ? null : string.Join("; ", Sample.Controls.Select(control => control.Name));

    internal Sample Sample { get; }

    internal int Index { get; }
}
