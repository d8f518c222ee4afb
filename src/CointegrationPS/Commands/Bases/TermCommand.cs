using System.Collections;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that fits y to one curve in x or several, and to other terms.</summary>
public abstract class TermCommand : PairCommand
{
    private protected TermCommand() { }

    [Parameter, ValidateNotNull]
    public IDictionary? Control { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? ControlColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string[]? LogControl { get; set; }

    [Parameter, ValidateNotNull]
    public IDictionary? Start { get; set; }

    [Parameter, Choice(typeof(Trend))]
    public Trend Trend { get; set; } = Trend.Constant;

    [Parameter]
    public SwitchParameter Seasonal { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Period { get; set; }

    /// <summary>Untyped, because binding to DateTime would read 03/04/2020 by the machine's culture.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object[]? BreakAt { get; set; }

    [Parameter, Choice(typeof(BreakKind[])), ValidateNotNullOrEmpty]
    public BreakKind[]? BreakIn { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object[]? ImpulseAt { get; set; }

    [Parameter, Number]
    public double Alpha { get; set; } = 0.05;

    private protected override ArrayInput Arrays => base.Arrays with { Controls = Control, TakesControls = true };

    private protected override ReadOptions Options =>
        base.Options with
        {
            ControlColumns = ControlColumn ?? [],
            LogControls = LogControl ?? [],
        };

    private protected TermChoice Terms =>
        field ??= new TermChoice
        {
            Trend = Trend == Trend.Linear,
            Seasonal = Seasonal || Period is not null,
            Period = Period,
            Breaks = Arguments.Times(BreakAt, nameof(BreakAt), Culture),
            BreakIn = BreakIn?.Max() ?? default,
            Impulses = Arguments.Times(ImpulseAt, nameof(ImpulseAt), Culture),
        };

    private protected virtual bool AllowsNoConstant => false;

    /// <summary>Whether -BreakIn means something without -BreakAt.</summary>
    private protected virtual bool SeeksBreak => false;

    /// <summary>Null if both kinds are.</summary>
    private protected BreakKind? SoughtBreak => BreakIn is [BreakKind only] ? only : null;

    private protected override void Begin()
    {
        Require.Level(Alpha);
        if (Trend == Trend.None && !AllowsNoConstant)
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                "Trend is None; it must be Constant or Linear. For a model without a constant, "
                    + "use a formula such as 'b*x'."
            );
        }

        WarnIfBound(Terms.Breaks.Length == 0 && !SeeksBreak, "without -BreakAt", nameof(BreakIn));
    }
}
