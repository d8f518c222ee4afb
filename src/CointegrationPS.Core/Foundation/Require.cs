using System.Diagnostics.CodeAnalysis;

namespace CointegrationPS.Foundation;

/// <summary>Range checks on settings, worded alike everywhere. NaN fails all of them.</summary>
internal static class Require
{
    public static void That(
        [DoesNotReturnIf(false)] bool holds,
        string name,
        double value,
        string allowed,
        ErrorId id = ErrorId.InvalidArgument
    )
    {
        if (!holds)
        {
            throw new CointegrationException(id, $"{name} is {Show(value, 10)}; it must be {allowed}.");
        }
    }

    public static void Between(
        string name,
        double value,
        double low,
        double high,
        ErrorId id = ErrorId.InvalidArgument,
        string context = ""
    )
    {
        if (!(value >= low && value <= high))
        {
            That(false, name, value, $"from {Show(low, 10)} to {Show(high, 10)}{context}", id);
        }
    }

    /// <summary>For sizes that would take gigabytes or hours.</summary>
    public static void Within(long count, long limit, string what, string advice)
    {
        if (count > limit)
        {
            throw new CointegrationException(
                ErrorId.LimitExceeded,
                $"There are {count} {what}, and the limit is {limit}. {advice}"
            );
        }
    }

    public static void Level(double alpha) => That(alpha is > 0 and < 1, "Alpha", alpha, "above 0 and below 1");

    public static void NotBoth(bool conflict, string first, string second)
    {
        if (conflict)
        {
            throw new CointegrationException(
                ErrorId.ConflictingParameters,
                $"{first} cannot be used with {second}; give only one of them."
            );
        }
    }
}
