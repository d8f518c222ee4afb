using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Screening;

/// <summary>
/// One series of a screen. What would make it seem related to any other, in the data or in the draws, would also hide
/// the true pairs of the rest. So such points are dropped, and such a series is set aside.
/// </summary>
internal sealed class ScreenedColumn
{
    public const int Shortest = 30;

    private const int MostRepairs = 5;

    /// <summary>A shorter frozen run does no harm, and may be real.</summary>
    private const double FrozenShare = 0.25;

    /// <summary>
    /// A jump with this share of the squared steps, as a split has, can hide the series' own relations.
    /// </summary>
    private const double JumpShare = 0.25;

    private readonly List<string> _warnings = [];

    public ScreenedColumn(Sample read, Work work, Sample? heldOut = null)
    {
        read.RequireUsable(Shortest, "the screen");
        read.RequireRandomX();
        Series = Repaired(Named(read), work);
        Series.RequireUsable(Shortest, "the screen, without its frozen values and outliers,");
        Whole = heldOut is { Length: > 0 }
            ? new([.. Series.X, .. heldOut.X], [], Series.Labels, [.. Series.Times, .. heldOut.Times])
            : null;
        Spread = Vectors.StandardDeviation(Series.X);
        Values = Array.ConvertAll(Vectors.Centred(Series.X), value => value / Spread);

        Diagnosis diagnosis = new(Values, Series.Positions, work);
        IsSetAside = LooksStationary(diagnosis);
        string[] ofKind = diagnosis.Note(Series.Labels.XName, Series) is string note ? [note] : [];
        Notes = [.. _warnings, .. ofKind];
        _warnings.AddRange(IsSetAside ? ofKind : []);
    }

    public Sample Series { get; }

    /// <summary>The series and its held-out points, which are left as they are; null if it has none.</summary>
    public Sample? Whole { get; }

    public string Name => Series.Labels.Group!;

    public double Spread { get; }

    /// <summary>Centred, and in units of the spread.</summary>
    public double[] Values { get; }

    public bool IsSetAside { get; }

    /// <summary>What each of its pairs says of it.</summary>
    public string[] Notes { get; }

    /// <summary>Those of the notes that are more than the chance findings among hundreds of series.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>With one lag a noisy walk can pass for a trend, so the full test must agree to that.</summary>
    public static bool LooksStationary(Diagnosis series) =>
        series.IsStationary(StationarityCheck.ForScreens)
        || (
            series.IsTrendStationary(StationarityCheck.ForTrendsInScreens) && series.Kind == SeriesKind.TrendStationary
        );

    /// <summary>In a long table all series have the same column, so notes must name the group.</summary>
    private static Sample Named(Sample read)
    {
        string name = Control.NameIf(read.Labels.XIsLogged, read.Labels.Group!);
        return new(read.X, [], read.Labels with { XName = name, Notes = [] }, read.Times);
    }

    private Sample Repaired(Sample series, Work work)
    {
        string name = series.Labels.XName;
        double[] steps = Vectors.Differences(series.X);
        if (
            steps.Max(step => step * step) > JumpShare * Vectors.SumOfSquares(steps)
            && DataChecks.Jumps(series, series.X, name) is string jumps
        )
        {
            _warnings.Add(jumps);
        }

        void Drop(Range rows, string note)
        {
            _warnings.Add(note);
            series = series.Except(rows, note);
        }

        for (int repair = 0; repair < MostRepairs && series.Length >= Shortest; repair++)
        {
            Diagnosis diagnosis = new(series.X, series.Positions, work);
            if (DataChecks.FrozenRun(series.X) is Range run && series.X[run].Length >= FrozenShare * series.Length)
            {
                Drop(
                    run.Start.Value == 0 ? ..(run.End.Value - 1) : (run.Start.Value + 1)..run.End,
                    $"{DataChecks.Frozen(series, series.X, name)} The screen goes without these points."
                );
            }
            else if (diagnosis.Outlier is AdditiveOutlier outlier)
            {
                Drop(
                    outlier.Row..(outlier.Row + 1),
                    $"{diagnosis.Note(name, series)} The screen goes without that point."
                );
            }
            else
            {
                break;
            }
        }

        return series;
    }
}
