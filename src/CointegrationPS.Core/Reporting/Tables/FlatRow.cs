using System.Collections;
using System.Reflection;
using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Reporting.Tables;

/// <summary>Named cells that hold only numbers, Booleans and text. The first value given for a name stands.</summary>
internal sealed class FlatRow : IEnumerable<KeyValuePair<string, object?>>
{
    private readonly OrderedDictionary<string, object?> _cells = [];

    public object? this[string name] => _cells.GetValueOrDefault(name);

    public void Add(string name, object? value) =>
        _cells.TryAdd(
            name,
            value switch
            {
                string or NoteCollection => Protected(value.ToString()!),
                DateTime date => TimePoint.FromDate(date).ToString(),
                _ => value,
            }
        );

    public void Add(FlatRow others) => others.ToList().ForEach(cell => Add(cell.Key, cell.Value));

    /// <summary>
    /// Adds the leading properties that the item has, then all others that are single values, and last its notes.
    /// </summary>
    public FlatRow With(object item, params string[] leading)
    {
        int Rank(PropertyInfo property) =>
            Array.IndexOf(leading, property.Name) is int place and >= 0 ? place
            : property.PropertyType == typeof(NoteCollection) ? int.MaxValue
            : leading.Length;
        foreach (PropertyInfo property in item.GetType().GetProperties().Where(IsSingle).OrderBy(Rank))
        {
            Add(property.Name, property.GetValue(item));
        }

        return this;
    }

    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator() => _cells.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool IsSingle(PropertyInfo property) =>
        property.PropertyType is Type type
        && (type.IsValueType || type == typeof(string) || type == typeof(object) || type == typeof(NoteCollection));

    /// <summary>A leading quote stops a spreadsheet from running text from a user's file as a formula.</summary>
    private static string Protected(string text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..] ? $"'{text}" : text;
}
