using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>Two columns over just the dates that both have, with the products of their centred values.</summary>
internal readonly record struct PairMoments(SpanMoments First, SpanMoments Second, Moments Products)
{
    /// <summary>The lower t ratio of the two directions; NaN if one column is a copy of the other.</summary>
    public double Statistic
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Min(Residuals.DickeyFuller(), Swapped.Residuals.DickeyFuller());
    }

    /// <summary>Of the first on the second.</summary>
    public SpanMoments Residuals
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => SpanMoments.Residuals(First, Second, Products);
    }

    public PairMoments Swapped => new(Second, First, Products);

    public double Slope => Products.Levels / Second.Squares.Levels;

    /// <summary>From the products of the columns' whole rows; null if they have too few dates in common.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PairMoments? Of(SweptColumn a, SweptColumn b, Moments products) =>
        a.Dates == b.Dates ? Centred(a.Whole, b.Whole, products) : OnCommonDates(a, b, products);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PairMoments Centred(in SpanMoments a, in SpanMoments b, Moments products) =>
        new(a, b, products with { Levels = products.Levels - (a.Count * a.Mean * b.Mean) });

    /// <summary>
    /// The sums of each column's own rows are right but for the dates that the other lacks, and for the steps into the
    /// two common dates after those and after the start. Only these are visited.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    private static PairMoments? OnCommonDates(SweptColumn a, SweptColumn b, Moments products)
    {
        (DateSet inA, DateSet inB) = (a.Dates, b.Dates);
        int count = inA.CountCommon(inB);
        if (count < ScreenedColumn.Shortest)
        {
            return null;
        }

        int first = inA.Common(inB, Math.Max(inA.First, inB.First), 1);
        int last = inA.Common(inB, Math.Min(inA.Last, inB.Last), -1);
        ((Moments Squares, double Sum) ofA, (Moments Squares, double Sum) ofB) = (
            a.Between(first, last),
            b.Between(first, last)
        );
        (int previous, int beforePrevious, int toMend) = (-1, -1, 2);
        for (int date = first; date <= last; date++)
        {
            if (toMend == 0)
            {
                date = inA.NextUnshared(inB, date, last);
                if (date > last)
                {
                    break;
                }

                previous = inA.Common(inB, date - 1, -1);
                beforePrevious = inA.Common(inB, previous - 1, -1);
            }

            (Moments ownA, Moments ownB) = (a.At(date), b.At(date));
            if (inA.Has(date) && inB.Has(date))
            {
                (Moments newA, Moments newB) = (
                    a.At(date, previous, beforePrevious),
                    b.At(date, previous, beforePrevious)
                );
                ofA.Squares += (newA * newA) - (ownA * ownA);
                ofB.Squares += (newB * newB) - (ownB * ownB);
                products += (newA * newB) - (ownA * ownB);
                (beforePrevious, previous, toMend) = (previous, date, toMend - 1);
            }
            else if (inA.Has(date) || inB.Has(date))
            {
                ofA = (ofA.Squares - (ownA * ownA), ofA.Sum - ownA.Levels);
                ofB = (ofB.Squares - (ownB * ownB), ofB.Sum - ownB.Levels);
                toMend = 2;
            }
        }

        (int second, int penultimate) = (inA.Common(inB, first + 1, 1), inA.Common(inB, last - 1, -1));
        return Centred(
            SpanMoments.Of(ofA, (a.Level(first), a.Level(second), a.Level(penultimate), a.Level(last)), count),
            SpanMoments.Of(ofB, (b.Level(first), b.Level(second), b.Level(penultimate), b.Level(last)), count),
            products
        );
    }
}
