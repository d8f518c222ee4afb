using System.Management.Automation;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that needs y as well as x.</summary>
public abstract class PairCommand : SeriesCommand
{
    private protected PairCommand() { }

    [Parameter]
    public object? Y { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? YColumn { get; set; }

    [Parameter]
    public SwitchParameter LogY { get; set; }

    private protected override (string Name, object? Values)[] Arrays => [(nameof(X), X), (nameof(Y), Y)];

    private protected override ReadOptions Options => base.Options with { YColumn = YColumn, LogY = LogY };
}
