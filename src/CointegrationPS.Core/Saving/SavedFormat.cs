using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Monitoring;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Simulation.Studies;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Stability;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Saving;

/// <summary>
/// What a result takes along through a job or Clixml: JSON of its stored properties by name, with its samples apart.
/// Users keep these, so a property of a listed type may be added but not renamed without a new version.
/// </summary>
internal static class SavedFormat
{
    public const int Version = 1;
    public const string TypeKey = "$type";

    /// <summary>The types that are saved property by property. Nothing else can be made from a saved text.</summary>
    public static IReadOnlyDictionary<string, Type> Types { get; } =
        new[]
        {
            typeof(AnalysisResult),
            typeof(ModelAnalysis),
            typeof(NamedTest),
            typeof(AnalysisSettings),
            typeof(MonitorResult),
            typeof(KernelTestResult),
            typeof(SubsamplingResult),
            typeof(PortmanteauResult),
            typeof(AdaptiveResult),
            typeof(StabilityResult),
            typeof(UnitRootResult),
            typeof(CointegrationResult),
            typeof(MemoryResult),
            typeof(RegressionResult),
            typeof(TermEstimate),
            typeof(TurningPoint),
            typeof(LcvResult),
            typeof(LcvPoint),
            typeof(KernelPoint),
            typeof(KernelCurve),
            typeof(MonteCarloResult),
            typeof(MonteCarloReplication),
            typeof(StudyCell),
        }.ToDictionary(type => type.Name);

    public static JsonSerializerOptions Options { get; } =
        new()
        {
            Converters = { new JsonStringEnumConverter() },
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        };

    /// <summary>The fields behind the properties that store a value. Those that only cache one are left out.</summary>
    public static IEnumerable<(string Name, FieldInfo Field)> FieldsOf(Type? type)
    {
        const BindingFlags Own =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        for (; type is not null; type = type.BaseType)
        {
            foreach (PropertyInfo property in type.GetProperties(Own))
            {
                if (
                    property.GetMethod!.IsDefined(typeof(CompilerGeneratedAttribute))
                    && type.GetField($"<{property.Name}>k__BackingField", Own) is FieldInfo field
                )
                {
                    yield return (property.Name, field);
                }
            }
        }
    }

    /// <summary>Null unless the type is a list of saved types.</summary>
    public static Type? ItemType(Type type) =>
        (type.GetElementType() ?? type.GenericTypeArguments.FirstOrDefault()) is Type item
        && Types.ContainsKey(item.Name)
            ? item
            : null;

    internal sealed record Series(SeriesLabels Labels, StoredSample Points);
}
