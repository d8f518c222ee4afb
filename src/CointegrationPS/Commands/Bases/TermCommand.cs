using System.Collections;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that fits y to one curve in x or several, and to other terms.</summary>
public abstract class TermCommand : PairCommand
{
    private protected static readonly string[] OfTerms =
    [
        nameof(Trend),
        nameof(Seasonal),
        nameof(Period),
        nameof(BreakAt),
        nameof(BreakIn),
        nameof(ImpulseAt),
    ];

    private string? _sharedModel;
    private long? _drawnSeed;

    private protected TermCommand() { }

    [Parameter, ValidateNotNull]
    public IDictionary? Control { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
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

    private protected override ReadOptions GivenOptions =>
        base.GivenOptions with
        {
            ControlColumns = ControlColumn ?? [],
            LogControls = LogControl ?? [],
        };

    /// <summary>Those of a piped result, but for the parameters that are given.</summary>
    private protected TermChoice Terms
    {
        get
        {
            TermChoice carried = Carried?.Terms ?? TermChoice.None;
            bool hasSeasons = IsBound(nameof(Seasonal)) ? Seasonal : carried.Seasonal;
            return new()
            {
                Trend = IsBound(nameof(Trend)) ? Trend == Trend.Linear : carried.Trend,
                Seasonal = hasSeasons || Period is not null,
                Period = Period ?? (hasSeasons ? carried.Period : null),
                Breaks = BreakAt is null ? carried.Breaks : Arguments.Times(BreakAt, nameof(BreakAt), Culture),
                BreakIn = BreakIn?.Max() ?? carried.BreakIn,
                Impulses = ImpulseAt is null
                    ? carried.Impulses
                    : Arguments.Times(ImpulseAt, nameof(ImpulseAt), Culture),
            };
        }
    }

    /// <summary>Plain seasons join the terms, unless the user or a piped result has settled that.</summary>
    private protected bool FindsSeasons =>
        !IsBound(nameof(Seasonal)) && Trend != Trend.None && Carried?.Evidence is null;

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

        _ = Terms;
    }

    private protected override void End()
    {
        base.End();
        WarnIfBound(Terms.Breaks.Length == 0 && !SeeksBreak, "without -BreakAt", nameof(BreakIn));
    }

    /// <summary>The one that was given, that of a piped result, or one drawn for all series.</summary>
    private protected long SeedOf(long? given) =>
        given ?? Carried?.Evidence?.Seed ?? (_drawnSeed ??= RandomStream.DrawSeed());

    private protected TermChoice TermsFor(Sample sample) =>
        FindsSeasons ? SeasonalPattern.Joined(sample, Terms, Work) : Terms;

    /// <summary>
    /// For a cmdlet that has one model for all its series, where each piped result brings its own. Seasons may differ,
    /// since each series got them unasked.
    /// </summary>
    private protected void RequireSharedModel(IEnumerable<ModelChoice> curves)
    {
        string terms = (Terms with { Seasonal = false, Period = null }).AsParameters();
        string own = $"{ShowList(curves.Select(curve => curve.Create().Name))} {terms}".TrimEnd();
        if ((_sharedModel ??= own) != own)
        {
            throw new CointegrationException(
                ErrorId.ConflictingParameters,
                $"All series need one model. The first has {_sharedModel}, and this one {own}. Give "
                    + "-Model and the terms as parameters."
            );
        }
    }
}
