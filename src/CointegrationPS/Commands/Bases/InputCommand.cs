using System.Globalization;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that reads rows, with what the user can say of them wherever they come from.</summary>
public abstract class InputCommand : CointegrationCommand
{
    private protected InputCommand() { }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? TimeColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? GroupBy { get; set; }

    /// <summary>Untyped, because binding to DateTime would read 03/04/2020 by the machine's culture.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object? From { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? To { get; set; }

    [Parameter, Choice(typeof(MissingPolicy))]
    public MissingPolicy Missing { get; set; }

    /// <summary>Untyped, because binding a number to text would go by the machine's culture.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object[]? MissingValue { get; set; }

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(NameCompleter))]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    public SwitchParameter AsWritten { get; set; }

    [Parameter]
    public SwitchParameter NewestFirst { get; set; }

    private protected ReadOptions Options => field ??= GivenOptions;

    private protected virtual ReadOptions GivenOptions =>
        new()
        {
            TimeColumns = TimeColumn ?? [],
            GroupColumns = GroupBy ?? [],
            Wildcard = Arguments.ToWildcard,
            Range = TimeRange.Parse(Arguments.ToCell(From), Arguments.ToCell(To), Culture),
            Missing = Missing,
            MissingValues = Array.ConvertAll(MissingValue ?? [], mark => Cell.TextOf(Arguments.ToCell(mark))),
            Culture = Culture,
            AsWritten = AsWritten,
            NewestFirst = NewestFirst,
        };
}
