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
public sealed class ImportCointegrationDataCommand : ReadingCommand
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

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? YColumn { get; set; }

    [Parameter]
    public SwitchParameter LogY { get; set; }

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

    private protected override ReadOptions Options =>
        field ??= base.Options with
        {
            YColumn = YColumn,
            LogY = LogY,
            Groups = Group ?? [],
            Range = TimeRange.Parse(Arguments.ToCell(From), Arguments.ToCell(To), Culture),
        };

    private protected override void Process() => _files.AddRange(ExistingFiles(Path, LiteralPath));

    private protected override void End()
    {
        Require.NotBoth(WorksheetName?.Length > 1 && YPath is null, "A second -WorksheetName", "a single file");
        if (XPath is not null && YPath is not null)
        {
            Write(
                SeriesImport.FromTables(Read(OneFile(XPath), 0, XColumn), Read(OneFile(YPath), ^1, YColumn), Options)
            );
        }
        else if (XPath is not null || _files.Count == 1)
        {
            Write(
                SeriesImport.FromTable(Read(XPath is null ? _files[0] : OneFile(XPath), 0, XColumn, YColumn), Options)
            );
        }
        else
        {
            Write(SeriesImport.FromFiles(_files, file => Read(file, 0, XColumn, YColumn), Options));
        }
    }

    private string OneFile(string path) =>
        ExistingFiles(path, literal: false) is [string only]
            ? only
            : throw new CointegrationException(
                ErrorId.InvalidArgument,
                $"'{path}' matches several files; -XPath and -YPath take one each."
            );

    private Table Read(string file, Index worksheet, params string?[] columns)
    {
        System.Text.Encoding? encoding = Encoding is null
            ? null
            : Arguments.Unwrap(Encoding) as System.Text.Encoding
                ?? TextDecoder.Named(Cell.TextOf(Arguments.ToCell(Encoding)));
        return new FileFormat(
            Delimiter is null ? null : DelimitedText.ParseDelimiter(Delimiter),
            encoding,
            WorksheetName?[worksheet]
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

        ForEachGroup(found.Sources, sample =>
        {
            WarnIfBound(sample.Y.Length == 0, "when only one series is read", nameof(LogY));
            WarnOf(sample.Labels.Group, sample.Notes, announce: true);
            for (int i = 0; i < sample.Length; i++)
            {
                WriteObject(new Observation(sample, i));
            }
        });
    }
}
