using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using CointegrationPS.Foundation;

namespace CointegrationPS.Data;

/// <summary>A further regressor, which enters a model linearly.</summary>
internal sealed partial record Control(string Name, double[] Values)
{
    [JsonIgnore]
    public bool IsLogged { get; init; }

    /// <summary>The name that it had before its logarithm was taken.</summary>
    [JsonIgnore]
    public string OriginalName => IsLogged ? Name["log(".Length..^1] : Name;

    /// <summary>
    /// A dummy or a time index of the user's own. It is held as it is, where other controls are taken to be random.
    /// </summary>
    [JsonIgnore]
    public bool IsDeterministic => Values.Distinct().Take(3).Count() < 3 || DataChecks.HasEqualSteps(Values);

    /// <summary>Its name with a letter in place of the column's own.</summary>
    public string GeneralName(string letter) => NameIf(IsLogged, letter);

    public double InOriginalUnits(double value) => IsLogged ? Math.Exp(value) : value;

    /// <summary>Values that the user gave in the original units, as the model has them.</summary>
    public double[] FromOriginalUnits(double[] values, string source) =>
        !IsLogged ? values
        : values.Min() > 0 ? Array.ConvertAll(values, Math.Log)
        : throw new CointegrationException(
            ErrorId.NonPositiveLog,
            $"{source} has {Show(values.Min())} for {Quote(OriginalName)}, and the model "
                + "takes its logarithm. Give levels above 0, and not changes."
        );

    public static void RequireSomeLogarithm(Control[] columns)
    {
        if (!columns.Any(column => column.IsLogged))
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                "-OriginalUnits undoes -LogX, -LogY and -LogControl, and no series is known to be a logarithm. "
                    + "Take the logarithms with those, or leave it out to work in the units that the data have."
            );
        }
    }

    /// <summary>For where only the name was kept.</summary>
    public static bool NamesLogarithm(string name) => name is ['l', 'o', 'g', '(', .., ')'] && !HasOperator(name);

    /// <summary>The name as it must stand in a product, a power or a lag: (GS10 - TB3MS), but log(M2 / CPI).</summary>
    public static string AsFactor(string name) => HasOperator(name) ? $"({name})" : name;

    /// <summary>What a column is called once its logarithm has been taken, if it has.</summary>
    public static string NameIf(bool isLogged, string name) => isLogged ? $"log({name})" : name;

    private static bool HasOperator(string name) => Enclosed().Replace(name, "").AsSpan().ContainsAny("+-*/^");

    /// <summary>A name in brackets, which may hold any mark, or parentheses with all that nests in them.</summary>
    [GeneratedRegex(@"\[[^]]*]|\((?>\[[^]]*]|[^()]|(?<open>\()|(?<-open>\)))*\)")]
    private static partial Regex Enclosed();
}
