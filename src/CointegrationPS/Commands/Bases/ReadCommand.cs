using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that reads x, y and controls from data files.</summary>
public abstract class ReadCommand : TableCommand
{
    private protected ReadCommand() { }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? XColumn { get; set; }

    [Parameter]
    public SwitchParameter LogX { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? YColumn { get; set; }

    [Parameter]
    public SwitchParameter LogY { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? ControlColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? LogControl { get; set; }

    private protected override ReadOptions GivenOptions =>
        base.GivenOptions with
        {
            XColumns = XColumn ?? [],
            LogX = LogX,
            ControlColumns = ControlColumn ?? [],
            LogControls = LogControl ?? [],
            YColumns = YColumn ?? [],
            LogY = LogY,
        };
}
