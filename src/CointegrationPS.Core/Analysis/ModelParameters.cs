using System.Globalization;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Analysis;

/// <summary>Candidates as they would be typed.</summary>
internal static class ModelParameters
{
    public static string Of(IReadOnlyList<ModelChoice> models)
    {
        static string? Option(string name, IEnumerable<object?> values) =>
            string.Join(", ", values.OfType<object>()) is { Length: > 0 } list ? $"-{name} {list}" : null;

        string[] starts =
        [
            .. models
                .SelectMany(model => model.Start ?? [])
                .Select(start => $"'{start.Key}' = {start.Value.ToString(CultureInfo.InvariantCulture)}")
                .Distinct(),
        ];

        // A formula that parses has no quote in it, so single quotes keep it text.
        string?[] options =
        [
            Option(
                "Model",
                models.Where(model => model is { Degree: null, Formula: null }).Select(model => model.Kind.ToString())
            ),
            Option("Degree", models.Select(model => (object?)model.Degree)),
            Option("Formula", models.Select(model => model.Formula is null ? null : $"'{model.Formula}'")),
            starts.Length > 0 ? $"-Start @{{ {string.Join("; ", starts)} }}" : null,
        ];
        return string.Join(' ', options.OfType<string>());
    }
}
