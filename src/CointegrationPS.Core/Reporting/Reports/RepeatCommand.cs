using System.Globalization;
using CointegrationPS.Analysis;

namespace CointegrationPS.Reporting.Reports;

/// <summary>The command that repeats an analysis.</summary>
internal static class RepeatCommand
{
    public static string For(AnalysisSettings settings)
    {
        static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture);
        static string? Option(string name, IEnumerable<object?> values) =>
            string.Join(", ", values.OfType<object>()) is { Length: > 0 } list ? $"-{name} {list}" : null;
        string[] starts =
        [
            .. settings
                .Models.SelectMany(model => model.Start ?? [])
                .Select(start => $"'{start.Key}' = {Exact(start.Value)}")
                .Distinct(),
        ];

        // A formula that parses has no quote in it, so single quotes keep it text.
        string?[] options =
        [
            Option(
                "Model",
                settings
                    .Models.Where(model => model is { Degree: null, Formula: null })
                    .Select(model => model.Kind.ToString())
            ),
            Option("Degree", settings.Models.Select(model => (object?)model.Degree)),
            Option("Formula", settings.Models.Select(model => model.Formula is null ? null : $"'{model.Formula}'")),
            starts.Length > 0 ? $"-Start @{{ {string.Join("; ", starts)} }}" : null,
            settings.Terms.AsParameters() is { Length: > 0 } terms ? terms : null,
            settings.Bandwidth.Fixed is double h ? $"-Bandwidth {Exact(h)}" : null,
            Option("BandwidthRule", [settings.Bandwidth.Rule]),
            settings.Bandwidth.Exponent is double exponent ? $"-BandwidthExponent {Exact(exponent)}" : null,
            Option("BlockSize", [settings.BlockSize]),
            $"-Alpha {Exact(settings.Alpha)} -Draws {settings.Draws} -Seed {Exact(settings.Seed)}",
        ];
        return $"Invoke-CointegrationAnalysis {string.Join(' ', options.OfType<string>())}";
    }
}
