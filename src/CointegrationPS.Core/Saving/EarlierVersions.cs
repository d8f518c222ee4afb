using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Saving;

/// <summary>
/// Brings a result that was saved in an earlier format version into the present shapes. A key that is gone is ignored,
/// and a new one that may be null needs no step here.
/// </summary>
internal static class EarlierVersions
{
    private static readonly Action<JsonObject, string>[] Steps = [ToSecond, ToThird, ToFourth];

    /// <summary>Clixml files hold a type's name, which PowerShell chooses a view by. Some moved in version 2.</summary>
    public static IEnumerable<string> SavedNamesOf(Type type) => new[]
        {
            type.Namespace,
            type.Namespace switch
            {
                "CointegrationPS.Estimation" => "CointegrationPS.TimeSeries.Estimation",
                "CointegrationPS.Cointegration" => "CointegrationPS.TimeSeries.Cointegration",
                "CointegrationPS.Estimation.Restrictions" => "CointegrationPS.Specification.Restrictions",
                _ => type.Name == "StabilityResult" ? "CointegrationPS.Specification.Stability" : null,
            },
        }.OfType<string>().Select(space => $"Deserialized.{space}.{type.Name}");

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

        if (
            node is JsonObject saved
            && (string?)saved[SavedFormat.TypeKey] is string type
            && SavedFormat.Types.ContainsKey(type)
        )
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
                JsonNode fit = saved["Fit"]!;
                bool isShown = (double)(saved["CombinedPValue"] ?? saved["RelationPValue"])! <= (double)fit["Alpha"]!;
                fit["Evidence"] = Evidence(isShown, (double?)saved["RelationPValue"], fit["Alpha"], saved["Seed"]);
                break;
            case "MonitorResult":
                (saved["Limit"], saved["KnownRelation"], saved["HasFailed"]) = (Track.UsualLimit, false, false);
                (saved["WasLeftOut"], saved["Rings"]) = (false, saved["Alarm"] is not null);
                (saved["FalseAlarmSpan"], saved["Record"]) = (saved["Horizon"]!.DeepClone(), new JsonArray());
                break;
            case "CointegrationResult":
                saved["Evidence"] = OfOldTest(saved, saved["Alpha"], saved["Seed"]);
                break;
            case "RegimeHistory":
                foreach (JsonNode? regime in saved["Regimes"]!.AsArray())
                {
                    regime!["Evidence"] = OfOldTest(regime, saved["Alpha"], saved["Seed"]);
                }

                break;
            case "RegressionResult":
                (saved["IsDescription"], saved["IsInOriginalUnits"]) = (false, false);
                saved["Settings"] ??= JsonSerializer.SerializeToNode(
                    new EstimatorSettings(
                        Enum.Parse<Estimator>((string)saved["Estimator"]!),
                        (double)saved["Alpha"]!,
                        (int?)saved["Lead"],
                        (int?)saved["Lag"],
                        (double?)saved["LongRunBandwidth"]
                    ),
                    SavedFormat.Options
                );
                break;
        }
    }

    private static JsonNode OfOldTest(JsonNode test, JsonNode? alpha, JsonNode? seed) =>
        Evidence(
            (double?)test["PValue"] <= (double)alpha! && test["Objection"] is null,
            (double?)test["PValue"],
            alpha,
            seed
        );

    private static JsonNode Evidence(bool isShown, double? p, JsonNode? alpha, JsonNode? seed) =>
        JsonSerializer.SerializeToNode(
            new RelationEvidence(isShown, p, (double)alpha!, (long?)seed ?? RelationEvidence.UsualSeed),
            SavedFormat.Options
        )!;

    /// <summary>These values followed from the number of the rule. Rule 1 had Bonferroni's p-value.</summary>
    private static void KeepRuling(JsonObject analysis)
    {
        (JsonObject finding, JsonNode settings) = (analysis["Finding"]!.AsObject(), analysis["Settings"]!);
        JsonNode[] models = [.. analysis["Models"]!.AsArray().OfType<JsonNode>()];
        JsonNode? best = models.Select(model => model["Relation"]).MinBy(test => (double?)test?["PValue"]);
        (double? p, bool? isShown) = ((double?)best?["PValue"], (bool?)finding["RelationShown"]);
        HalfLives? lives = finding["HalfLives"].Deserialize<HalfLives>();
        double? halfLife = isShown is true ? lives?.Estimate : null;
        if ((int)settings["RuleVersion"]! == 1)
        {
            isShown = (string?)finding["Kind"] != "NotApplicable" && p <= (double?)best?["Alpha"];
            p = p is null ? null : Math.Min(1, models.Length * p.Value);
            halfLife = (int?)finding["Candidate"] is int supported
                ? Autoregression.HalfLifeOfShock(
                    models[supported]["Form"]!["ErrorCoefficients"].Deserialize<double[]>()!,
                    models[supported]["Fit"]!["Residuals"]!.AsArray().Count
                )
                : null;
            int standing = Array.FindIndex(models, model =>
                (double?)model["Form"]?["PValue"] > (double)settings["Alpha"]!
            );
            finding["Focus"] = (int?)finding["Candidate"]
                ?? (
                    standing >= 0 ? standing
                    : models.Length > 0 ? models.Length - 1
                    : null
                );
        }

        analysis["Evidence"] = Evidence(isShown is true, p, settings["Alpha"], settings["Seed"]);
        (analysis["HalfLife"], analysis["HalfLifeLower"], analysis["Adjustments"]) = (
            halfLife,
            lives?.Lower,
            new JsonArray()
        );
        analysis["HalfLifeUpper"] = isShown is true ? lives?.Upper : null;
        foreach (JsonNode model in models)
        {
            bool isOwn =
                isShown is true
                && (
                    models.IndexOf(model) == (int?)finding["Focus"]
                    || (bool?)model["Relation"]?["Evidence"]!["IsShown"] is true
                );
            model["Evidence"] = Evidence(
                isOwn,
                (double?)model["Relation"]?["PValue"],
                settings["Alpha"],
                settings["Seed"]
            );
            (model["Settings"], model["IsFormClose"], model["Fit"]!["Evidence"]) = (
                settings.DeepClone(),
                false,
                model["Evidence"]!.DeepClone()
            );
        }

        // The reason began with the headline.
        finding["Explanation"] = ((string)finding["Reason"]!)[(((string?)finding["Headline"])?.Length + 2 ?? 0)..];
        finding["Borderline"] ??= false;
        Array.ForEach(["Reason", "RelationShown", "HalfLives"], key => finding.Remove(key));
    }

    /// <summary>The deciding test of form was listed among the others.</summary>
    private static void PartTests(JsonObject model)
    {
        JsonArray tests = model["Tests"]!.AsArray();
        JsonNode form = tests.Single(entry => (string?)entry!["Name"] == "adaptive")!;
        model.Remove("Tests");
        model["Form"] = form["Test"]?.DeepClone();
        model["Tested"] = tests.First(entry => entry != form)!["Test"]!["Fit"]!.DeepClone();
    }
}
