using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Saving;

/// <summary>
/// What a result takes along through a job or Clixml: JSON of the properties that can be set, with its
/// samples apart. Each text is in an <see cref="Envelope"/>.
/// </summary>
internal static class SavedFormat
{
    public const int Version = 4;
    public const string TypeKey = "$type";

    /// <summary>The types that are saved property by property. Nothing else can be made from a saved text.</summary>
    public static IReadOnlyDictionary<string, Type> Types { get; } =
        typeof(SavedFormat)
            .Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(StoredAttribute)))
            .ToDictionary(type => type.Name);

    public static IReadOnlyDictionary<Type, PropertyInfo[]> Shapes { get; } =
        Types.Values.ToDictionary(type => type, type => PropertiesOf(type).ToArray());

    public static JsonSerializerOptions Options { get; } =
        new()
        {
            Converters = { new JsonStringEnumConverter() },
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            RespectRequiredConstructorParameters = true,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        };

    /// <summary>Null unless the type is a list of saved types.</summary>
    public static Type? ItemType(Type type) =>
        (type.GetElementType() ?? type.GenericTypeArguments.FirstOrDefault()) is Type item && Shapes.ContainsKey(item)
            ? item
            : null;

    private static IEnumerable<PropertyInfo> PropertiesOf(Type? type)
    {
        const BindingFlags Own =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        return type is null
            ? []
            :
            [
                .. type.GetProperties(Own)
                    .Where(property => property.CanWrite && !property.IsDefined(typeof(JsonIgnoreAttribute))),
                .. PropertiesOf(type.BaseType),
            ];
    }

    internal sealed record Series(SeriesLabels Labels, StoredSample Points, bool[]? Logged = null);
}
