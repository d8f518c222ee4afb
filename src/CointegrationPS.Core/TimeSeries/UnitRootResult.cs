using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.TimeSeries;

/// <summary>An ADF, KPSS or Engle-Granger test.</summary>
[Stored]
public record UnitRootResult : TestResult
{
    internal UnitRootResult(Sample sample)
        : base(sample) { }

    /// <summary>The name of what is tested.</summary>
    public string Series =>
        Model.Length == 0 ? Sample.Labels.XName : $"residuals of {Sample.Labels.YName} on {Sample.Labels.XName}";

    public string Trend { get; internal init; } = "";

    public int Lag { get; internal init; }

    public int? Draws { get; internal init; }

    public long? Seed { get; internal init; }

    /// <summary>From the published tables, which for ADF and Engle-Granger allow for the sample size.</summary>
    public double? TableCritical1Percent => Table.Length > 0 ? Table[0] : null;

    public double? TableCritical5Percent => Table.Length > 0 ? Table[1] : null;

    public double? TableCritical10Percent => Table.Length > 0 ? Table[2] : null;

    internal double[] Table { get; init; } = [];
}
