using System.Globalization;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsData.Import, "CointegrationData", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Observation))]
public sealed class ImportCointegrationDataCommand : CointegrationCommand
{
    private const string TwoFiles = "TwoFiles";
    private readonly List<string> _files = [];

    [
        Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path), ValueFromPipeline = true),
        SupportsWildcards
    ]
    public string[]? Path { get; set; }

    [
        Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true),
        Alias("PSPath")
    ]
    public string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = TwoFiles)]
    public string? XPath { get; set; }

    [Parameter(ParameterSetName = TwoFiles), ValidateNotNullOrEmpty]
    public string? YPath { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string[]? ControlPath { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? XColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? TimeColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? GroupBy { get; set; }

    [Parameter]
    public SwitchParameter LogX { get; set; }

    [Parameter, Choice(typeof(MissingPolicy))]
    public MissingPolicy Missing { get; set; }

    [Parameter, ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? YColumn { get; set; }

    [Parameter]
    public SwitchParameter LogY { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? ControlColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? LogControl { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards]
    public string[]? Group { get; set; }

    /// <summary>Untyped, because binding to DateTime would read 03/04/2020 by the machine's culture.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object? From { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? To { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    /// <summary>A name, a code page's number or an Encoding.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object? Encoding { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ValidateCount(1, 2)]
    public string[]? WorksheetName { get; set; }

    private ReadOptions Options =>
        field ??= new()
        {
            XColumn = XColumn,
            TimeColumns = TimeColumn ?? [],
            GroupColumns = GroupBy ?? [],
            LogX = LogX,
            Missing = Missing,
            Culture = Culture,
            ControlColumns = ControlColumn ?? [],
            LogControls = LogControl ?? [],
            YColumn = YColumn,
            LogY = LogY,
            Groups = Group ?? [],
            Range = TimeRange.Parse(Arguments.ToCell(From), Arguments.ToCell(To), Culture),
        };

    private protected override void Process() => _files.AddRange(ExistingFiles(Path, LiteralPath));

    private protected override void End()
    {
        Require.NotBoth(WorksheetName?.Length > 1 && YPath is null, "A second -WorksheetName", "a single file");
        Table[] controls = [.. ExistingFiles(ControlPath, null).Select(file => Read(file, null, ControlColumn ?? []))];
        if (XPath is not null && YPath is not null)
        {
            Write(
                SeriesImport.FromTables(
                    Read(OneFile(XPath), 0, XColumn),
                    Read(OneFile(YPath), ^1, YColumn),
                    Options,
                    controls
                )
            );
        }
        else if (XPath is not null || _files.Count == 1)
        {
            Write(
                SeriesImport.FromTable(
                    Read(XPath is null ? _files[0] : OneFile(XPath), 0, XColumn, YColumn),
                    Options,
                    controls
                )
            );
        }
        else
        {
            Write(SeriesImport.FromFiles(_files, file => Read(file, 0, XColumn, YColumn), Options, controls));
        }
    }

    private string OneFile(string path) =>
        ExistingFiles(path, literal: false) is [string only]
            ? only
            : throw new CointegrationException(
                ErrorId.InvalidArgument,
                $"'{path}' matches several files; -XPath and -YPath take one each."
            );

    private Table Read(string file, Index? worksheet, params string?[] columns)
    {
        System.Text.Encoding? encoding = Encoding is null
            ? null
            : Arguments.Unwrap(Encoding) as System.Text.Encoding
                ?? TextDecoder.Named(Cell.TextOf(Arguments.ToCell(Encoding)));
        return new FileFormat(
            Delimiter is null ? null : DelimitedText.ParseDelimiter(Delimiter),
            encoding,
            worksheet is Index sheet ? WorksheetName?[sheet] : null
        ).Read(file, [.. columns.OfType<string>()], Work);
    }

    private void Write((SeriesSource[] Sources, string[] Unmatched) found)
    {
        if (found.Unmatched.Length > 0)
        {
            WriteWarning(
                $"Left out {ShowCount(found.Unmatched.Length, "group")} that only one series has: "
                    + $"{ShowList(found.Unmatched.Select(Quote), 8)}."
            );
        }

        ForEachGroup(found.Sources, Options, sample =>
        {
            WarnIfBound(sample.Y.Length == 0, "when only one series is read", nameof(LogY));
            Warnings.Write(sample.Labels.Group, sample.Notes, announce: true);
            for (int i = 0; i < sample.Length; i++)
            {
                WriteObject(CarriedControls.Attach(new Observation(sample, i)));
            }
        });
    }
}
