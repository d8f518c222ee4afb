using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.Data;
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
    private Sample[] _current = [];

    public object Read(string[] texts)
    {
        try
        {
            JsonNode saved = JsonNode.Parse(texts[0])!;
            int version = saved["Version"]!.GetValue<int>();
            if (version > SavedFormat.Version)
            {
                throw new CointegrationException(
                    ErrorId.UnsupportedInput,
                    $"The result was saved in format version {version}, "
                        + $"and this release reads up to {SavedFormat.Version}. Update CointegrationPS."
                );
            }

            _current = Array.ConvertAll(texts[1..], SampleOf);
            return ByProperty(saved["Result"]!);
        }
        catch (Exception exception) when (exception is not CointegrationException)
        {
            // An edited file can fail in any way.
            throw new CointegrationException(
                ErrorId.UnsupportedInput,
                $"The saved result is damaged ({exception.Message}). Compute it again."
            );
        }
    }

    private static T Plain<T>(JsonNode? node) => node.Deserialize<T>(SavedFormat.Options)!;

    private static FittedModel FittedOf(JsonNode node)
    {
        StoredCurve curve = Plain<StoredCurve>(node["Curve"]);
        return new FittedModel(
            curve.Model.Create().Restore(curve),
            Plain<LinearTerm[]>(node["Terms"]),
            Plain<double[]>(node["Coefficients"])
        );
    }

    private Sample SampleOf(string text)
    {
        if (!_samples.TryGetValue(text, out Sample? sample))
        {
            (SeriesLabels labels, StoredSample points) = JsonSerializer.Deserialize<SavedFormat.Series>(
                text,
                SavedFormat.Options
            )!;
            _samples[text] = sample = new Sample(points.X, points.Y, labels, points.Times)
            {
                Controls = points.Controls,
            };
        }

        return sample;
    }

    private object? Value(JsonNode? node, Type type) =>
        node is null ? null
        : type == typeof(Sample) ? _current[(int)node]
        : type == typeof(ModelFit) ? Shared(node, FitOf)
        : type == typeof(KernelCurve) ? Shared(node, ByProperty)
        : type == typeof(FittedModel) ? FittedOf(node)
        : type == typeof(NoteCollection) ? new NoteCollection(Plain<string[]>(node))
        : node is JsonObject properties && properties.ContainsKey(SavedFormat.TypeKey) ? ByProperty(node)
        : SavedFormat.ItemType(type) is Type item ? ListOf(node.AsArray(), item)
        : node.Deserialize(type, SavedFormat.Options);

    private object Shared(JsonNode node, Func<JsonNode, object> read)
    {
        (Sample, string) key = (_current[(int)node["Sample"]!], node.ToJsonString());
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
        foreach ((string name, FieldInfo field) in SavedFormat.FieldsOf(type))
        {
            field.SetValue(result, Value(node[name], field.FieldType));
        }

        return result;
    }
}
