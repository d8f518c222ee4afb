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

    [Stored]
    public int N { get; internal init; }

    [Stored]
    public double Slope { get; internal init; }

    /// <summary>The points until half of a deviation is gone; null if that is beyond half of the series.</summary>
    public double? HalfLife
    {
        get
        {
            if (Autoregression is not null)
            {
                return TimeSeries.Autoregression.HalfLifeOfShock(Autoregression, N);
            }

            (int[] inX, int[] inY) = CommonRows();
            double[] deviations = Vectors.Centred(Array.ConvertAll(inY, row => OfY.X[row]));
            Vectors.AddScaled(deviations, -Slope, Vectors.Centred(Array.ConvertAll(inX, row => OfX.X[row])));
            return Persistence.ObservedHalfLife(deviations);
        }
    }

    /// <summary>Engle and Granger's t ratio with one lag.</summary>
    [Stored]
    public double Statistic { get; internal init; }

    /// <summary>Allowing for the two directions, but not for the other pairs.</summary>
    [Stored]
    public double PValue { get; internal init; }

    /// <summary>The least false discovery rate at which the pair is reported.</summary>
    [Stored]
    public double AdjustedPValue { get; internal init; }

    public bool Reject => AdjustedPValue <= Alpha;

    [Stored]
    public double Alpha { get; internal init; }

    [Stored]
    public long Seed { get; internal init; }

    [Stored]
    public NoteCollection Notes { get; private init; }

    /// <summary>Only in a pair that version 1.1.0 saved, which opens with the half-life that it had.</summary>
    [Stored]
    internal double[]? Autoregression { get; private init; }

    [Stored]
    internal Sample OfX { get; private init; }

    [Stored]
    internal Sample OfY { get; private init; }

    public override string ToString() => $"{YName} on {XName}";

    Relation IHasRelation.ToRelation() => new(Data());

    /// <summary>The two series on the dates that both have, as a group named after the pair.</summary>
    internal Sample Data()
    {
        (int[] inX, int[] inY) = CommonRows();
        bool isLogged = OfX.Labels.XIsLogged;
        SeriesLabels labels = new(ToString(), isLogged ? $"log({XName})" : XName, isLogged ? $"log({YName})" : YName)
        {
            XIsLogged = isLogged,
            YIsLogged = isLogged,
            Notes =
            [
                "This pair comes from a search, which a p-value here does not allow for. Its AdjustedPValue "
                    + $"there was {Show(AdjustedPValue, 2)}.",
                .. OfX.Labels.Notes,
                .. OfY.Labels.Notes,
            ],
        };
        return new Sample(
            Array.ConvertAll(inX, row => OfX.X[row]),
            Array.ConvertAll(inY, row => OfY.X[row]),
            labels,
            Array.ConvertAll(inX, row => OfX.Times[row])
        );
    }

    private (int[] InX, int[] InY) CommonRows()
    {
        // Most pairs have the same dates, and a table of thousands should not wait for a grid of each.
        if (OfX.Times.AsSpan().SequenceEqual(OfY.Times))
        {
            int[] all = [.. Enumerable.Range(0, OfX.Length)];
            return (all, all);
        }

        int[][] places = new Grid([OfX, OfY]).Places;
        return Grid.CommonRows(places[0], places[1]);
    }
}
