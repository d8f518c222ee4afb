using System.Collections.ObjectModel;

namespace CointegrationPS.Foundation;

/// <summary>A result's list. It prints as its items, because Export-Csv writes a list's text.</summary>
internal sealed class ValueList<T>(IList<T> items) : ReadOnlyCollection<T>(items)
{
    public override string ToString() =>
        string.Join(
            "; ",
            this.Select(item => Convert.ToString(item, System.Globalization.CultureInfo.InvariantCulture))
        );
}

internal static class ValueList
{
    public static IReadOnlyList<T> AsValues<T>(this IEnumerable<T> items) =>
        new ValueList<T>(items as T[] ?? [.. items]);
}
