using System.Text.Json.Nodes;

namespace CointegrationPS.Saving;

/// <summary>Brings a result that was saved in an earlier format version into the present shapes.</summary>
internal static class EarlierVersions
{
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

        if (node is JsonObject saved)
        {
            string? type = (string?)saved[SavedFormat.TypeKey];
            if (version == 1)
            {
                ToSecond(saved, type);
            }

            ToThird(saved, type);
        }

        return node;
    }

    private static void ToSecond(JsonObject saved, string? type)
    {
        switch (type)
        {
            case "ModelAnalysis":
                PartTests(saved);
                AddNulls(saved, "PhillipsOuliaris", "LongRunPValue");
                break;
            case "AnalysisResult":
                AddNulls(saved, "AdjustedRelationPValue");
                break;
            case "AdaptiveResult":
                AddNulls(saved, "GuardedPValue");
                break;
            case "MonitorResult":
                (saved["Stale"], saved["Withdrawn"]) = (false, null);
                break;
            case "RegressionResult":
                (saved["Law"], saved["Curve"]) = (null, new JsonArray());
                break;
            case "TermEstimate":
                AddNulls(saved, "PValue");
                break;
            case "CointegrationResult":
                AddNulls(saved, "Ranks", "Vector", "Loadings", "TRatio", "TRatioPValue", "LongRun");
                break;
            case "AnalysisSettings":
                (saved["RuleVersion"], saved["Settles"]) = (1, false);
                break;
        }
    }

    private static void ToThird(JsonObject saved, string? type)
    {
        switch (type)
        {
            case "CointegrationResult":
                AddNulls(saved, "BreakRow", "Objection");
                break;
            case "RegressionResult":
                AddNulls(saved, "ChosenTerms", "Settings");
                break;
            case "Forecast":
                (saved["Estimator"], saved["InOriginalUnits"], saved["Paths"]) = ("LeastSquares", false, null);
                break;
            case "PanelResult":
                AddNulls(saved, "CommonFactorTest");
                break;
            case "ErrorCorrectionResult":
                AddNulls(saved, "CombinedPValue");
                (saved["ShortRun"], saved["Causality"]) = (new JsonArray(), new JsonArray());
                break;
            case "AnalysisResult":
                AddNulls(saved, "History", "ShortRun");
                break;
            case "MonitorResult":
                saved["DetectorVersion"] = 1;
                AddNulls(saved, "Slope", "Intercept", "ExitCode");
                break;
            case "StabilityResult":
                saved["Change"] = saved["Kind"]?.DeepClone();
                break;
        }
    }

    /// <summary>The deciding test of form was listed among the others.</summary>
    private static void PartTests(JsonObject model)
    {
        JsonArray tests = model["Tests"]!.AsArray();
        JsonNode form = tests.Single(entry => (string?)entry!["Name"] == "adaptive")!;
        model.Remove("Tests");
        tests.Remove(form);
        model["Form"] = form.AsObject().Single(property => property.Key == "Test").Value?.DeepClone();
        model["Tested"] = tests[0]!["Test"]!["Fit"]!.DeepClone();
        model["Comparison"] = tests;
    }

    private static void AddNulls(JsonObject saved, params string[] keys) =>
        Array.ForEach(keys, key => saved.Add(key, null));
}
