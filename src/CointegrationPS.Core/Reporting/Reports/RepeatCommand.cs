using System.Globalization;
using CointegrationPS.Analysis;

namespace CointegrationPS.Reporting.Reports;

/// <summary>The command that repeats an analysis.</summary>
internal static class RepeatCommand
{
    public static string For(AnalysisSettings settings)
    {
        static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture);
        string?[] options =
        [
            ModelParameters.Of(settings.Models),
            settings.Terms.AsParameters() is { Length: > 0 } terms ? terms : null,
            settings.Bandwidth.Fixed is double h ? $"-Bandwidth {Exact(h)}" : null,
            settings.Bandwidth.Rule is { } rule ? $"-BandwidthRule {rule}" : null,
            settings.Bandwidth.Exponent is double exponent ? $"-BandwidthExponent {Exact(exponent)}" : null,
            settings.BlockSize is int size ? $"-BlockSize {size}" : null,
            settings.Settles ? null : $"-Draws {settings.Draws}",
            $"-Alpha {Exact(settings.Alpha)} -Seed {settings.Seed.ToString(CultureInfo.InvariantCulture)}",
        ];
        return $"Invoke-CointegrationAnalysis {string.Join(' ', options.OfType<string>())}";
    }
}
