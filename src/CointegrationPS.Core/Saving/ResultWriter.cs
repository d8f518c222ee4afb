using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.Data;
using CointegrationPS.Regression;

namespace CointegrationPS.Saving;

/// <summary>Writes a result in the <see cref="SavedFormat"/>.</summary>
internal sealed class ResultWriter
{
    /// <summary>
    /// One box for each sample, because Clixml writes an object once however many results refer to it.
    /// </summary>
    private static readonly ConditionalWeakTable<Sample, string[]> Boxes = [];

    private readonly List<Sample> _samples = [];

    private ResultWriter() { }

    /// <summary>The result's text, then that of each sample that it refers to by number.</summary>
    public static string[][] Write(object result)
    {
        ResultWriter writer = new();
        JsonObject saved = new() { ["Version"] = SavedFormat.Version, ["Result"] = writer.Node(result) };
        return
        [
            [saved.ToJsonString(SavedFormat.Options)],
            .. writer._samples.Select(sample => Boxes.GetValue(sample, Box)),
        ];
    }

    private static string[] Box(Sample sample) =>
        [JsonSerializer.Serialize(new SavedFormat.Series(sample.Labels, StoredSample.Of(sample)), SavedFormat.Options)];

    private JsonNode? Node(object? value) =>
        value switch
        {
            null => null,
            Sample sample => NumberOf(sample),
            ModelFit fit => new JsonObject
            {
                ["Sample"] = Node(fit.Sample),
                ["Terms"] = Node(fit.Model.Terms),
                ["Fitted"] = Node(fit.Fitted),
            },
            FittedModel model => new JsonObject
            {
                ["Curve"] = Node(model.Curve.Store()),
                ["Terms"] = Node(model.Terms),
                ["Coefficients"] = Node(model.TermCoefficients),
            },
            _ when SavedFormat.Types.ContainsKey(value.GetType().Name) => ByProperty(value),
            IEnumerable items when SavedFormat.ItemType(value.GetType()) is not null => new JsonArray([
                .. items.Cast<object>().Select(Node),
            ]),
            _ => JsonSerializer.SerializeToNode(value, SavedFormat.Options),
        };

    private JsonObject ByProperty(object value)
    {
        JsonObject node = new() { [SavedFormat.TypeKey] = value.GetType().Name };
        foreach ((string name, System.Reflection.FieldInfo field) in SavedFormat.FieldsOf(value.GetType()))
        {
            node[name] = Node(field.GetValue(value));
        }

        return node;
    }

    private int NumberOf(Sample sample)
    {
        if (!_samples.Contains(sample))
        {
            _samples.Add(sample);
        }

        return _samples.IndexOf(sample);
    }
}
