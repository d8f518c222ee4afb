using CointegrationPS.Analysis;
using CointegrationPS.Data;

namespace CointegrationPS.Binding;

/// <summary>Words for -Verbose: which columns were read, and which settings a result was computed with.</summary>
internal static class Choices
{
    /// <summary>The properties of results that hold a setting, whether it was given or chosen.</summary>
    private static readonly string[] Settings =
    [
        "Test",
        "Model",
        "Method",
        "Estimator",
        "Trend",
        "Lag",
        "Lead",
        "ArOrder",
        "LongRunBandwidth",
        "Bandwidth",
        "BandwidthRule",
        "BlockSize",
        "RegressorOrder",
        "ErrorOrder",
        "CrossOrder",
        "Draws",
        "Seed",
    ];

    public static string OfData(Sample sample)
    {
        List<string> columns = [$"x is {Quote(sample.Labels.XName)}"];
        if (sample.Y.Length > 0)
        {
            columns.Add($"y is {Quote(sample.Labels.YName)}");
        }

        columns.AddRange(sample.Controls.Select(control => $"a control is {Quote(control.Name)}"));
        if (sample.Labels.TimeColumns is [_, ..] names)
        {
            columns.Add($"the time is from {string.Join(" and ", names.Select(Quote))}");
        }

        string span =
            sample.TimeAt(0).Unit == TimeUnit.Row
                ? "in the order of their rows"
                : $"{sample.TimeAt(0)} to {sample.TimeAt(sample.Length - 1)}";
        return InGroup(
            sample.Labels.Group,
            $"Data: {string.Join(", ", columns)}; {ShowCount(sample.Length, "point")}, {span}."
        );
    }

    public static IEnumerable<string> OfResult(object result) =>
        (result is AnalysisResult analysis ? OfAnalysis(analysis) : OfSettings(result)).Select(line =>
            InGroup((result as Result)?.Group, $"Used: {line}.")
        );

    /// <summary>An analysis stops each of its tests at a number of draws of its own.</summary>
    private static IEnumerable<string> OfAnalysis(AnalysisResult analysis) =>
        analysis
            .Models.Select(model =>
                $"for {model.Model}, {model.Relation?.Draws ?? 0} draws in the test of cointegration "
                + $"and {model.Form?.Draws ?? 0} in that of the form"
            )
            .Prepend($"Seed {analysis.Seed}");

    private static string[] OfSettings(object result)
    {
        string[] used =
        [
            .. Settings
                .Select(name => (Name: name, Value: result.GetType().GetProperty(name)?.GetValue(result)))
                .Where(setting => setting.Value is not (null or ""))
                .Select(setting => $"{setting.Name} {(setting.Value is double number ? Show(number) : setting.Value)}"),
        ];
        return used.Length == 0 ? [] : [string.Join(", ", used)];
    }
}
