using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that looks at y against x, with no model.</summary>
public abstract class PairCommand : SeriesCommand
{
    private protected PairCommand() { }

    [Parameter]
    public object? Y { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? YName { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? YColumn { get; set; }

    [Parameter]
    public SwitchParameter LogY { get; set; }

    private protected override ArrayInput Arrays =>
        new(X, Y) { NeedsY = true, Labels = base.Arrays.Labels with { YName = YName ?? "Y" } };

    private protected override ReadOptions GivenOptions =>
        base.GivenOptions with
        {
            YColumns = YColumn ?? [],
            LogY = LogY,
        };
}
