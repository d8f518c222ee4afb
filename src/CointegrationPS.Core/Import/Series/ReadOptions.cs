using System.Globalization;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>Which part of a table to read, and how. Whatever is null or empty is detected.</summary>
internal sealed record ReadOptions
{
    /// <summary>Names, wildcards or expressions. Several in x or in y make a group each.</summary>
    public string[] XColumns { get; init; } = [];

    public string[] YColumns { get; init; } = [];

    /// <summary>Null to read y if there is one.</summary>
    public bool? NeedsY { get; init; }

    public string[] ControlColumns { get; init; } = [];

    /// <summary>The controls whose logarithm is taken.</summary>
    public string[] LogControls { get; init; } = [];

    public string[] TimeColumns { get; init; } = [];

    public string[] GroupColumns { get; init; } = [];

    /// <summary>Names or wildcards of the groups to keep.</summary>
    public string[] Groups { get; init; } = [];

    /// <summary>New names for groups, by their old ones.</summary>
    public Dictionary<string, string> GroupNames { get; init; } = [];

    /// <summary>Makes the test for a wildcard. The cmdlets pass PowerShell's, which also knows [a-c].</summary>
    public Func<string, Predicate<string>> Wildcard { get; init; } =
        pattern => label => LabelText.Matches(pattern, label);

    public TimeRange Range { get; init; } = new(null, null);

    public SeriesFrequency? Frequency { get; init; }

    public Aggregation? Aggregate { get; init; }

    public CultureInfo? Culture { get; init; }

    public MissingPolicy Missing { get; init; }

    /// <summary>The user's own marks for a missing value: words or numbers.</summary>
    public string[] MissingValues { get; init; } = [];

    /// <summary>See <see cref="Tables.Ambiguity"/>.</summary>
    public bool AsWritten { get; init; }

    /// <summary>For rows without times.</summary>
    public bool NewestFirst { get; init; }

    public bool LogX { get; init; }

    public bool LogY { get; init; }

    /// <summary>All that is asked for as x, y or a control.</summary>
    public string[] Names => [.. XColumns, .. YColumns, .. ControlColumns];

    public string NewName(string group) =>
        GroupNames.Count == 0 ? group : GroupNames.GetValueOrDefault(LabelText.Plain(group), group);

    /// <summary>For a result's data: a logarithm that they already have is not taken again.</summary>
    public ReadOptions WithoutLogsOf(RawSeries data) =>
        this with
        {
            LogX = LogX && !data.Labels.XIsLogged,
            LogY = LogY && !data.Labels.YIsLogged,
            LogControls =
            [
                .. LogControls.Except(
                    data.Controls.Where(control => control.IsLogged).Select(control => control.OriginalName),
                    StringComparer.OrdinalIgnoreCase
                ),
            ],
        };
}
