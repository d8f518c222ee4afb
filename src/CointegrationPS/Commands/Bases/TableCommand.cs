using System.Collections;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that reads data files or piped rows, with everything that the user can say about them.</summary>
public abstract class TableCommand : InputCommand
{
    private protected TableCommand() { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path)), SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath)), Alias("PSPath")]
    public string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject)), AllowNull]
    public PSObject? InputObject { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? Group { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public IDictionary? RenameGroup { get; set; }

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

    [Parameter, Choice(typeof(SeriesFrequency))]
    public SeriesFrequency? Frequency { get; set; }

    [Parameter, Choice(typeof(Aggregation))]
    public Aggregation? Aggregate { get; set; }

    private protected override ReadOptions GivenOptions =>
        base.GivenOptions with
        {
            Groups = Group ?? [],
            GroupNames = Arguments.NewNames(RenameGroup),
            Frequency = Frequency,
            Aggregate = Aggregate,
        };

    private protected PipedTables Piped => field ??= new(Options);

    private protected virtual IEnumerable<string> Files =>
        ExistingFiles(Path, LiteralPath)
            .Concat(Piped.Paths.SelectMany(piped => ExistingFiles(piped.Path, piped.IsLiteral)));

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

    private protected sealed override void Process()
    {
        if (ParameterSetName == nameof(InputObject))
        {
            Piped.Add(InputObject, MyInvocation.ExpectingInput);
        }
    }

    /// <summary>Those that came through the pipeline as text or as rows.</summary>
    private protected IEnumerable<Table> PipedTables(FileFormat format)
    {
        WarnIfBound(
            !Piped.Rows.IsEmpty && !Files.Any() && !IsBound("YPath") && !IsBound("ControlPath"),
            "on piped rows",
            nameof(Delimiter),
            nameof(Encoding),
            nameof(WorksheetName),
            nameof(HeaderRow),
            nameof(FirstRow),
            nameof(LastRow)
        );
        IEnumerable<Table> ofTexts = Piped.Texts.Select(text =>
            (format with { Encoding = null }).Read(
                System.Text.Encoding.UTF8.GetBytes(text),
                "the input",
                Options.Names,
                Work
            )
        );
        return Piped.Rows.IsEmpty ? ofTexts : ofTexts.Append(Piped.Rows.ToTable());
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
            MissingValues = Options.MissingValues,
        };
    }

    private protected string[] FileOf(SampleName sample) =>
        ExistingFiles(
            System.IO.Path.Combine(MyInvocation.MyCommand.Module.ModuleBase, "samples", SampleFile.Of(sample).Name),
            literal: true
        );

    private protected void RequireOneEach(int files)
    {
        Require.NotBoth(WorksheetName?.Length > files, "A second -WorksheetName", "other than two files");
        Require.NotBoth(
            HeaderRow?.Length > files || FirstRow?.Length > files || LastRow?.Length > files,
            "A second row number",
            "other than two files"
        );
    }
}
