using System.Numerics;
using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>
/// The dates of a grid that one series has, as bits, so that two series' common dates are quick to find.
/// </summary>
internal sealed class DateSet
{
    private const int Bits = 64;

    private readonly ulong[] _words;

    public DateSet(int[] places, int dates)
    {
        (Places, _words) = (places, new ulong[(dates / Bits) + 1]);
        Array.ForEach(places, date => _words[date / Bits] |= 1UL << date);
    }

    public int[] Places { get; }

    public int First => Places[0];

    public int Last => Places[^1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int date) => (_words[date / Bits] & (1UL << date)) != 0;

    [MethodImpl(Simd.Kernel)]
    public int CountCommon(DateSet other)
    {
        int count = 0;
        for (int word = Math.Max(First, other.First) / Bits; word <= Math.Min(Last, other.Last) / Bits; word++)
        {
            count += BitOperations.PopCount(_words[word] & other._words[word]);
        }

        return count;
    }

    /// <summary>The nearest common date from this one on, forwards or backwards. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Common(DateSet other, int date, int direction)
    {
        while (!Has(date) || !other.Has(date))
        {
            date += direction;
        }

        return date;
    }

    /// <summary>
    /// The first date from this one on that only one of the two has; beyond the last if there is none.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public int NextUnshared(DateSet other, int date, int last)
    {
        for (ulong mask = ulong.MaxValue << date; date <= last; date += Bits - (date % Bits), mask = ulong.MaxValue)
        {
            ulong unshared = (_words[date / Bits] ^ other._words[date / Bits]) & mask;
            if (unshared != 0)
            {
                return date - (date % Bits) + BitOperations.TrailingZeroCount(unshared);
            }
        }

        return date;
    }
}
