using System.Collections;
using System.Globalization;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that reads data files, with everything that the user can say about them.</summary>
public abstract class TableCommand : CointegrationCommand
{
    private protected TableCommand() { }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? TimeColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? GroupBy { get; set; }

    [Parameter, Choice(typeof(MissingPolicy))]
    public MissingPolicy Missing { get; set; }

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(NameCompleter))]
    public CultureInfo? Culture { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? Group { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public IDictionary? RenameGroup { get; set; }

    /// <summary>Untyped, because binding to DateTime would read 03/04/2020 by the machine's culture.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object? From { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? To { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    /// <summary>A name, a code page's number or an Encoding.</summary>
    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(NameCompleter))]
    public object? Encoding { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ValidateCount(1, 2), ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? WorksheetName { get; set; }

    [Parameter, Number(Whole = true), ValidateCount(1, 2)]
    public int[]? HeaderRow { get; set; }

    [Parameter, Number(Whole = true), ValidateCount(1, 2)]
    public int[]? FirstRow { get; set; }

    [Parameter, Number(Whole = true), ValidateCount(1, 2)]
    public int[]? LastRow { get; set; }

    /// <summary>Untyped, because binding a number to text would go by the machine's culture.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object[]? MissingValue { get; set; }

    [Parameter, Choice(typeof(SeriesFrequency))]
    public SeriesFrequency? Frequency { get; set; }

    [Parameter, Choice(typeof(Aggregation))]
    public Aggregation? Aggregate { get; set; }

    private protected virtual ReadOptions Options =>
        field ??= new()
        {
            TimeColumns = TimeColumn ?? [],
            GroupColumns = GroupBy ?? [],
            Missing = Missing,
            Culture = Culture,
            Groups = Group ?? [],
            GroupNames = Arguments.NewNames(RenameGroup),
            Wildcard = Arguments.ToWildcard,
            Frequency = Frequency,
            Aggregate = Aggregate,
            Range = TimeRange.Parse(Arguments.ToCell(From), Arguments.ToCell(To), Culture),
        };

    private protected override void Begin()
    {
        if (Aggregate is not null && Frequency is null)
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                "-Aggregate needs -Frequency, such as -Frequency Quarter."
            );
        }
    }

    /// <summary>The form of the first or last of the main files; for null, of a file of controls.</summary>
    private protected FileFormat FormatOf(Index? which)
    {
        System.Text.Encoding? encoding = Encoding is null
            ? null
            : Arguments.Unwrap(Encoding) as System.Text.Encoding
                ?? TextDecoder.Named(Cell.TextOf(Arguments.ToCell(Encoding)), Culture);
        return new FileFormat(
            Delimiter is null ? null : DelimitedText.ParseDelimiter(Delimiter),
            encoding,
            which is Index sheet ? WorksheetName?[sheet] : null
        )
        {
            Rows = which is Index file
                ? new RowChoice(HeaderRow?[file], FirstRow?[file], LastRow?[file])
                : new RowChoice(),
            MissingValues = Array.ConvertAll(MissingValue ?? [], mark => Cell.TextOf(Arguments.ToCell(mark))),
        };
    }

    private protected string[] FileOf(SampleName sample) =>
        ExistingFiles(
            Path.Combine(MyInvocation.MyCommand.Module.ModuleBase, "samples", SampleFile.Of(sample).Name),
            literal: true
        );

    private protected void RequireOneEach(int files)
    {
        Require.NotBoth(WorksheetName?.Length > files, "A second -WorksheetName", "a single file");
        Require.NotBoth(
            HeaderRow?.Length > files || FirstRow?.Length > files || LastRow?.Length > files,
            "A second row number",
            "a single file"
        );
    }
}
