using System.Text.Json.Serialization;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Screening;

/// <summary>
/// One pair of a screen, in its better direction. It carries both series, for the cmdlet that it is piped to.
/// </summary>
[Stored]
public sealed record RelatedPair : IHasRelation
{
    internal RelatedPair(Sample x, Sample y, NoteCollection notes) => (OfX, OfY, Notes) = (x, y, notes);

    public string XName => OfX.Labels.Group!;

    public string YName => OfY.Labels.Group!;

    public int N { get; internal init; }

    public double Slope { get; internal init; }

    public double Intercept
    {
        get
        {
            (double[] x, double[] y, _) = Common();
            return Vectors.Mean(y) - (Slope * Vectors.Mean(x));
        }
    }

    /// <summary>The latest deviation from the line, in standard deviations of all.</summary>
    public double ZScore
    {
        get
        {
            double[] deviations = Deviations();
            return deviations[^1] / StandardDeviationOf(deviations);
        }
    }

    /// <summary>That of the latest point that both series have.</summary>
    public object Time => Common().Times[^1].Value;

    /// <summary>The points until half of a deviation is gone; null if that is beyond half of the series.</summary>
    public double? HalfLife =>
        Autoregression is null
            ? Persistence.ObservedHalfLife(Deviations())
            : TimeSeries.Autoregression.HalfLifeOfShock(Autoregression, N);

    /// <summary>Of the held-out points, those within two standard deviations of the line; null without any.</summary>
    public double? HeldOutShare => HeldOut()?.Share;

    /// <summary>Stable, Alarm or Outside, as a watch would say after the held-out points.</summary>
    public string? HeldOutStatus => HeldOut()?.Status;

    /// <summary>Engle and Granger's t ratio with one lag.</summary>
    public double Statistic { get; internal init; }

    /// <summary>Allowing for the two directions, but not for the other pairs.</summary>
    public double PValue { get; internal init; }

    /// <summary>The least false discovery rate at which the pair is reported.</summary>
    public double AdjustedPValue { get; internal init; }

    public bool Reject => AdjustedPValue <= Alpha;

    public double Alpha { get; internal init; }

    public long Seed { get; internal init; }

    public NoteCollection Notes { get; private init; }

    /// <summary>Only in a pair that version 1.1.0 saved, which opens with the half-life that it had.</summary>
    internal double[]? Autoregression { get; private init; }

    internal Sample OfX { get; private init; }

    internal Sample OfY { get; private init; }

    /// <summary>OfX with its held-out points after it; null if it has none.</summary>
    internal Sample? WholeX { get; init; }

    internal Sample? WholeY { get; init; }

    /// <summary>
    /// All series of its screen as they were read, so that a monitor's pair is delivered even when it is no longer
    /// among the best. A saved pair has only its own.
    /// </summary>
    [JsonIgnore]
    internal IReadOnlyList<Sample> Screened
    {
        get => field ?? [OfX, OfY];
        init;
    }

    public override string ToString() => NameOf(XName, YName);

    internal static string NameOf(string x, string y) => $"{y} on {x}";

    /// <summary>Two points are used up by the line, as in a monitor.</summary>
    internal static double StandardDeviationOf(double[] deviations) =>
        Math.Sqrt(Vectors.SumOfSquares(deviations) / (deviations.Length - 2));

    /// <summary>The spread: y less the line.</summary>
    internal double[] Deviations()
    {
        (double[] x, double[] y, _) = Common();
        double[] deviations = Vectors.Centred(y);
        Vectors.AddScaled(deviations, -Slope, Vectors.Centred(x));
        return deviations;
    }

    /// <summary>Null unless the two series share a held-out point.</summary>
    internal HoldOut? HeldOut() =>
        WholeX is not null && WholeY is not null && DataOf(WholeX, WholeY) is Sample all && all.Length > N
            ? new(all, N)
            : null;

    Relation IHasRelation.ToRelation() => new(Data());

    internal Sample Data() => DataOf(OfX, OfY, AdjustedPValue);

    /// <summary>Two series on the dates that both have, as a group named after the pair.</summary>
    internal static Sample DataOf(Sample ofX, Sample ofY, double? ofSearch = null)
    {
        (double[] x, double[] y, TimePoint[] times) = OnCommonDates(ofX, ofY);
        (string xName, string yName, bool isLogged) = (ofX.Labels.Group!, ofY.Labels.Group!, ofX.Labels.XIsLogged);
        SeriesLabels labels = new(
            NameOf(xName, yName),
            Control.NameIf(isLogged, xName),
            Control.NameIf(isLogged, yName)
        )
        {
            XIsLogged = isLogged,
            YIsLogged = isLogged,
            SearchPValue = ofSearch,
            Notes = [.. ofX.Labels.Notes, .. ofY.Labels.Notes],
        };
        return new Sample(x, y, labels, times);
    }

    /// <summary>Of two series of one column each.</summary>
    internal static (double[] X, double[] Y, TimePoint[] Times) OnCommonDates(Sample x, Sample y)
    {
        // Most pairs have the same dates, and a table of thousands should not wait for a grid of each.
        if (x.Times.AsSpan().SequenceEqual(y.Times))
        {
            return (x.X, y.X, x.Times);
        }

        int[][] places = new Grid([x, y]).Places;
        (int[] inX, int[] inY) = Grid.CommonRows(places[0], places[1]);
        return (
            Array.ConvertAll(inX, row => x.X[row]),
            Array.ConvertAll(inY, row => y.X[row]),
            Array.ConvertAll(inX, row => x.Times[row])
        );
    }

    private (double[] X, double[] Y, TimePoint[] Times) Common() => OnCommonDates(OfX, OfY);
}
