using System.Collections;
using System.Data;
using System.Globalization;
using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Text;
using CointegrationPS.Regression.Formulas;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Simulation;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Binding;

/// <summary>Turns PowerShell's loosely typed values into the core's.</summary>
internal static class Arguments
{
    /// <summary>
    /// A custom object keeps its wrapper, which holds its properties; one without any is PowerShell's "no value".
    /// </summary>
    public static object? Unwrap(object? value) =>
        value switch
        {
            PSObject { BaseObject: PSCustomObject } custom => custom.Properties.Any() ? custom : null,
            PSObject wrapper => wrapper.BaseObject,
            _ => value,
        };

    public static object? ToCell(object? value) => Cell.From(Unwrap(value));

    /// <summary>A name also matches itself, even if it is no valid pattern.</summary>
    public static Predicate<string> ToWildcard(string pattern)
    {
        WildcardPattern wildcard = new(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        return name =>
        {
            try
            {
                return name.Equals(pattern, StringComparison.OrdinalIgnoreCase) || wildcard.IsMatch(name);
            }
            catch (WildcardPatternException)
            {
                return false;
            }
        };
    }

    /// <summary>The properties of an object, the keys of a hashtable, or the columns of a DataTable's row.</summary>
    public static IEnumerable<string> NamesOf(PSObject row) =>
        row.BaseObject switch
        {
            IDictionary entries => entries.Keys.OfType<string>(),
            DataRow cells => cells.Table.Columns.Cast<DataColumn>().Select(column => column.ColumnName),
            _ => row.Properties.Select(property => property.Name),
        };

    public static object? ValueOf(PSObject? row, string name) =>
        row?.BaseObject is IDictionary entries ? entries[name] : row?.Properties[name]?.Value;

    /// <summary>The items of a collection, or the value alone.</summary>
    public static IEnumerable<object?> Items(object? value) =>
        LanguagePrimitives.GetEnumerable(value)?.Cast<object?>() ?? [value];

    /// <summary>Those that are not null, each with its properties.</summary>
    public static IEnumerable<PSObject> Objects(object? value) =>
        Items(value).OfType<object>().Select(PSObject.AsPSObject);

    /// <summary>
    /// Text must be a plain number with a decimal point. PowerShell itself would read '0,05' as 5, and '' as 0.
    /// </summary>
    public static bool TryNumber(object? value, out double number)
    {
        object? cell = ToCell(value);
        number = cell as double? ?? double.NaN;
        return cell is double
            || Unwrap(value) is double
            || (
                cell is string text
                && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            );
    }

    /// <summary>A table of old names and new ones, with its keys as labels are compared.</summary>
    public static Dictionary<string, string> NewNames(IDictionary? names) =>
        (names?.Keys.Cast<object>() ?? [])
            .DistinctBy(key => LabelText.Of(ToCell(key)), StringComparer.OrdinalIgnoreCase)
            .ToDictionary(
                key => LabelText.Of(ToCell(key)),
                key => Cell.TextOf(ToCell(names![key])),
                StringComparer.OrdinalIgnoreCase
            );

    public static SortedDictionary<string, double> StartValues(IDictionary? start)
    {
        SortedDictionary<string, double> values = new(StringComparer.Ordinal);
        foreach (object key in start?.Keys ?? Array.Empty<object>())
        {
            string name = Cell.TextOf(ToCell(key)).ToLowerInvariant();
            values[name] =
                TryNumber(start![key], out double value) && double.IsFinite(value)
                    ? value
                    : throw new CointegrationException(
                        ErrorId.InvalidArgument,
                        $"The start value of {Quote(name)} is {Quote(Cell.TextOf(ToCell(start[key])))}; "
                            + "it must be a finite number."
                    );
        }

        return values;
    }

    /// <summary>Every model named by -Model, -Degree and -Formula; a straight line if there is none.</summary>
    public static ModelChoice[] Models(
        IEnumerable<ModelKind> kinds,
        IEnumerable<int> degrees,
        string[] formulas,
        IDictionary? start
    )
    {
        SortedDictionary<string, double> values = StartValues(start);
        Require.NotBoth(values.Count > 0 && formulas.Length == 0, "-Start", "a model that is not a -Formula");
        string[][] parameters = [.. formulas.Select(formula => new CompiledFormula(formula).Parameters)];
        bool Names(string[] names, string name) => names.Contains(name, StringComparer.OrdinalIgnoreCase);

        // A value that no formula uses goes to all of them, which then refuse it by name.
        SortedDictionary<string, double> StartFor(string[] own) =>
            new(
                values
                    .Where(value => Names(own, value.Key) || !parameters.Any(other => Names(other, value.Key)))
                    .ToDictionary(),
                StringComparer.Ordinal
            );

        ModelChoice[] models =
        [
            .. kinds.Distinct().Select(kind => new ModelChoice(kind)),
            .. degrees.Distinct().Select(degree => new ModelChoice(Degree: degree)),
            .. formulas.Select((formula, i) => new ModelChoice(Formula: formula, Start: StartFor(parameters[i]))),
        ];
        return models.Length > 0 ? models : [new ModelChoice()];
    }

    public static ModelChoice OneModel(ModelKind? kind, int? degree, string? formula, IDictionary? start)
    {
        ModelChoice[] models = Models(
            kind is null ? [] : [kind.Value],
            degree is null ? [] : [degree.Value],
            formula is null ? [] : [formula],
            start
        );
        Require.NotBoth(
            models.Length > 1,
            kind is null ? "-Degree" : "-Model",
            formula is null ? "-Degree" : "-Formula"
        );
        return models[0];
    }

    public static TimePoint[] Times(object[]? values, string parameter, CultureInfo? culture) =>
        Array.ConvertAll(values ?? [], value => TimeColumn.ParseOne(ToCell(value), parameter, culture));

    /// <summary>
    /// The terms of a simulated series, but for its controls. It has no calendar, so four seasons are the default.
    /// </summary>
    public static TermDesign SimulatedTerms(
        Trend trend,
        bool seasonal,
        int? period,
        int[]? breakAt,
        BreakKind[]? breakIn,
        int[]? impulseAt
    )
    {
        Require.NotBoth(trend == Trend.None, "-Trend None", "a simulated series");
        Require.NotBoth(breakIn is not null && breakAt is null, "-BreakIn", "a series that has no -BreakAt");
        return new TermDesign
        {
            Trend = trend == Trend.Linear,
            Period = period ?? (seasonal ? 4 : null),
            BreakAt = breakAt ?? [],
            BreakIn = breakIn?.DefaultIfEmpty().Max() ?? default,
            ImpulseAt = impulseAt ?? [],
        };
    }

    public static BiasBlocks? Bias(double[]? factors, bool noCorrection)
    {
        Require.NotBoth(factors is not null && noCorrection, "-BiasBlockFactor", "-NoBiasCorrection");
        return noCorrection ? null
            : factors is null ? new BiasBlocks()
            : BiasBlocks.From(factors);
    }
}
