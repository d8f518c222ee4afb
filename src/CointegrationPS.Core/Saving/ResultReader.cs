using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.Breaks;
using CointegrationPS.Data;
using CointegrationPS.Dynamics.Forecasts;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Saving;

/// <summary>
/// Reads results in the <see cref="SavedFormat"/>. Rows that shared a sample, a fit or a smooth share it again.
/// </summary>
internal sealed class ResultReader
{
    private readonly Dictionary<string, Sample> _samples = [];
    private readonly Dictionary<(Sample, string), object> _shared = [];
    private readonly Dictionary<object, Sample> _byIdentity = new(ReferenceEqualityComparer.Instance);
    private readonly NullabilityInfoContext _nullability = new();
    private Sample[] _current = [];

    public object Read(string[] texts)
    {
        try
        {
            int version = JsonSerializer.Deserialize<Envelope>(texts[0])!.Version;
            if (version > SavedFormat.Version)
            {
                throw new CointegrationException(
                    ErrorId.UnsupportedInput,
                    $"The result was saved in format version {version}, "
                        + $"and this release reads up to {SavedFormat.Version}. Update CointegrationPS."
                );
            }

            bool isFirstVersion = version == 1;
            _current = Array.ConvertAll(texts[1..], text => SampleOf(text, isFirstVersion));
            JsonNode result = isFirstVersion ? JsonNode.Parse(texts[0])!["Result"]! : JsonNode.Parse(Opened(texts[0]))!;
            return ByProperty(EarlierVersions.Upgrade(result, version));
        }
        catch (Exception exception) when (exception is not CointegrationException { Id: ErrorId.UnsupportedInput })
        {
            // An edited file can fail in any way.
            throw new CointegrationException(
                ErrorId.UnsupportedInput,
                $"The saved result is damaged ({exception.Message}). Compute it again."
            );
        }
    }

    private static string Opened(string text) =>
        JsonSerializer.Deserialize<Envelope>(text)!.Open() ?? throw new JsonException("its checksum does not match");

    private static T Plain<T>(JsonNode? node) =>
        node.Deserialize<T>(SavedFormat.Options) ?? throw new JsonException($"it lacks a {typeof(T).Name}");

    private static FittedModel FittedOf(JsonNode node)
    {
        StoredCurve curve = Plain<StoredCurve>(node["Curve"]);
        return new FittedModel(
            curve.Model.Create().Restore(curve),
            Plain<LinearTerm[]>(node["Terms"]),
            Plain<double[]>(node["Coefficients"])
        );
    }

    /// <summary>Thousands of rows may share one long text, which must not be hashed for each.</summary>
    private Sample SampleOf(string text, bool isFirstVersion) =>
        _byIdentity.TryGetValue(text, out Sample? known) ? known : _byIdentity[text] = ByContent(text, isFirstVersion);

    private Sample ByContent(string text, bool isFirstVersion)
    {
        if (!_samples.TryGetValue(text, out Sample? sample))
        {
            (SeriesLabels labels, StoredSample points, bool[]? logged) = JsonSerializer.Deserialize<SavedFormat.Series>(
                isFirstVersion ? text : Opened(text),
                SavedFormat.Options
            )!;
            _samples[text] = sample = points.ToSample(labels, logged ?? points.LoggedByName());
        }

        return sample;
    }

    private object? Value(JsonNode? node, Type type) =>
        node is null ? null
        : type == typeof(Sample) ? _current[(int)node]
        : type == typeof(ModelFit) ? Shared(node, FitOf)
        : type == typeof(KernelCurve) || type == typeof(Forecast) || type == typeof(RegimeHistory)
            ? Shared(node, ByProperty)
        : type == typeof(FittedModel) ? FittedOf(node)
        : type == typeof(NoteCollection) ? new NoteCollection(Plain<string[]>(node))
        : node is JsonObject properties && properties.ContainsKey(SavedFormat.TypeKey) ? ByProperty(node)
        : SavedFormat.ItemType(type) is Type item ? ListOf(node.AsArray(), item)
        : node.Deserialize(type, SavedFormat.Options);

    private object Shared(JsonNode node, Func<JsonNode, object> read)
    {
        (Sample, string) key = (_current[(int)(node["Sample"] ?? node["Fit"]!["Sample"]!)], node.ToJsonString());
        return _shared.TryGetValue(key, out object? known) ? known : _shared[key] = read(node);
    }

    private ModelFit FitOf(JsonNode node)
    {
        FittedModel fitted = FittedOf(node["Fitted"]!);
        RegressionModel model = new(fitted.Curve.Store().Model.Create(), Plain<TermChoice>(node["Terms"]));
        return new ModelFit(_current[(int)node["Sample"]!], model, fitted);
    }

    private Array ListOf(JsonArray nodes, Type item)
    {
        Array list = Array.CreateInstance(item, nodes.Count);
        for (int i = 0; i < nodes.Count; i++)
        {
            list.SetValue(Value(nodes[i], item), i);
        }

        return list;
    }

    private object ByProperty(JsonNode node)
    {
        Type type = SavedFormat.Types[(string)node[SavedFormat.TypeKey]!];
        object result = RuntimeHelpers.GetUninitializedObject(type);
        foreach (PropertyInfo property in SavedFormat.Shapes[type])
        {
            bool isPresent = node.AsObject().TryGetPropertyValue(property.Name, out JsonNode? value);
            if (!isPresent || (value is null && _nullability.Create(property).ReadState == NullabilityState.NotNull))
            {
                throw new JsonException($"its {type.Name} lacks {property.Name}");
            }

            property.SetValue(result, Value(value, property.PropertyType));
        }

        return result;
    }
}
