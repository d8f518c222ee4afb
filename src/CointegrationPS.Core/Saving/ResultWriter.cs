using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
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
        return [Box(writer.Node(result)), .. writer._samples.Select(sample => Boxes.GetValue(sample, SeriesBox))];
    }

    private static string[] Box<T>(T content) =>
        [Envelope.Around(JsonSerializer.Serialize(content, SavedFormat.Options), SavedFormat.Version)];

    private static string[] SeriesBox(Sample sample) =>
        Box(
            new SavedFormat.Series(
                sample.Labels,
                StoredSample.Of(sample),
                Array.ConvertAll(sample.Columns(), column => column.IsLogged)
            )
        );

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
            _ when SavedFormat.Shapes.ContainsKey(value.GetType()) => ByProperty(value),
            IEnumerable items when SavedFormat.ItemType(value.GetType()) is not null => new JsonArray([
                .. items.Cast<object>().Select(Node),
            ]),
            _ => JsonSerializer.SerializeToNode(value, SavedFormat.Options),
        };

    private JsonObject ByProperty(object value)
    {
        JsonObject node = new() { [SavedFormat.TypeKey] = value.GetType().Name };
        foreach (PropertyInfo property in SavedFormat.Shapes[value.GetType()])
        {
            node[property.Name] = Node(property.GetValue(value));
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
