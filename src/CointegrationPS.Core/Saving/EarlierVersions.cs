using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Saving;

/// <summary>
/// Brings a result that was saved in an earlier format version into the present shapes. A key that is gone is ignored,
/// and a new one that may be null needs no step here.
/// </summary>
internal static class EarlierVersions
{
    private static readonly Action<JsonObject, string>[] Steps = [ToSecond, ToThird, ToFourth];

    public static JsonNode Upgrade(JsonNode node, int version)
    {
        if (version == SavedFormat.Version)
        {
            return node;
        }

        IEnumerable<JsonNode?> children = node switch
        {
            JsonObject properties => properties.Select(property => property.Value),
            JsonArray items => items,
            _ => [],
        };
        foreach (JsonNode child in children.OfType<JsonNode>())
        {
            Upgrade(child, version);
        }

        if (node is JsonObject saved && (string?)saved[SavedFormat.TypeKey] is string type)
        {
            Array.ForEach(Steps[(version - 1)..], step => step(saved, type));
            foreach (PropertyInfo property in SavedFormat.Shapes[SavedFormat.Types[type]])
            {
                saved.TryAdd(property.Name, null);
            }
        }

        return node;
    }

    private static void ToSecond(JsonObject saved, string type)
    {
        switch (type)
        {
            case "ModelAnalysis":
                PartTests(saved);
                break;
            case "MonitorResult":
                saved["Stale"] = false;
                break;
            case "RegressionResult":
                saved["Curve"] = new JsonArray();
                break;
            case "AnalysisSettings":
                (saved["RuleVersion"], saved["Settles"]) = (1, false);
                break;
        }
    }

    private static void ToThird(JsonObject saved, string type)
    {
        switch (type)
        {
            case "Forecast":
                (saved["Estimator"], saved["InOriginalUnits"]) = ("LeastSquares", false);
                break;
            case "ErrorCorrectionResult":
                (saved["ShortRun"], saved["Causality"]) = (new JsonArray(), new JsonArray());
                break;
            case "MonitorResult":
                saved["DetectorVersion"] = 1;
                break;
            case "StabilityResult":
                saved["Change"] = saved["Kind"]?.DeepClone();
                break;
        }
    }

    private static void ToFourth(JsonObject saved, string type)
    {
        switch (type)
        {
            case "AnalysisResult":
                KeepRuling(saved);
                break;
            case "ErrorCorrectionResult":
                saved["RelationShown"] =
                    (double)(saved["CombinedPValue"] ?? saved["RelationPValue"])! <= (double)saved["Fit"]!["Alpha"]!;
                break;
        }
    }

    /// <summary>These values followed from the number of the rule. Rule 1 had Bonferroni's p-value.</summary>
    private static void KeepRuling(JsonObject analysis)
    {
        (JsonNode finding, JsonArray models) = (analysis["Finding"]!, analysis["Models"]!.AsArray());
        JsonNode? best = models.Select(model => model!["Relation"]).MinBy(test => (double?)test?["PValue"]);
        double? p = (double?)best?["PValue"];
        double? halfLife = (double?)finding["HalfLives"]?["Estimate"];
        if ((int)analysis["Settings"]!["RuleVersion"]! == 1)
        {
            finding["RelationShown"] = (string?)finding["Kind"] != "NotApplicable" && p <= (double?)best?["Alpha"];
            p = p is null ? null : Math.Min(1, models.Count * p.Value);
            halfLife = (int?)finding["Candidate"] is int supported
                ? Autoregression.HalfLifeOfShock(
                    models[supported]!["Form"]!["ErrorCoefficients"].Deserialize<double[]>()!,
                    models[supported]!["Fit"]!["Residuals"]!.AsArray().Count
                )
                : null;
        }

        (analysis["RelationPValue"], analysis["HalfLife"]) = (p, (bool)finding["RelationShown"]! ? halfLife : null);
    }

    /// <summary>The deciding test of form was listed among the others.</summary>
    private static void PartTests(JsonObject model)
    {
        JsonArray tests = model["Tests"]!.AsArray();
        JsonNode form = tests.Single(entry => (string?)entry!["Name"] == "adaptive")!;
        model.Remove("Tests");
        tests.Remove(form);
        model["Form"] = form["Test"]?.DeepClone();
        model["Tested"] = tests[0]!["Test"]!["Fit"]!.DeepClone();
        model["Comparison"] = tests;
    }
}
