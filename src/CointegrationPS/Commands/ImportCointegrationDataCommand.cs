using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsData.Import, "CointegrationData", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Observation))]
public sealed class ImportCointegrationDataCommand : ReadCommand
{
    private const string TwoFiles = "TwoFiles";
    private readonly List<string> _files = [];

    [Parameter(Mandatory = true, ParameterSetName = TwoFiles)]
    public string? XPath { get; set; }

    [
        Parameter(ParameterSetName = TwoFiles),
        Parameter(Position = 1, ParameterSetName = nameof(Path)),
        ValidateNotNullOrEmpty
    ]
    public string? YPath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Sample)), Choice(typeof(SampleName))]
    public SampleName? Sample { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string[]? ControlPath { get; set; }

    private protected override ReadOptions Options =>
        field ??= Sample is SampleName name ? SampleFile.Of(name).Completed(base.Options) : base.Options;

    private protected override void Process() =>
        _files.AddRange(Sample is SampleName name ? FileOf(name) : ExistingFiles(Path, LiteralPath));

    private protected override void End()
    {
        RequireOneEach(YPath is null ? 1 : 2);
        Require.NotBoth(YPath is not null && _files.Count > 1, "A second file in -YPath", "several in -Path");
        string? xFile = XPath is null ? _files.FirstOrDefault() : OneFile(XPath);
        Table[] controls = [.. ExistingFiles(ControlPath, null).Select(file => Read(file, null, ControlColumn ?? []))];
        if (xFile is not null && YPath is not null)
        {
            Write(
                SeriesImport.FromTables(
                    [Read(xFile, 0, Options.XColumns), Read(OneFile(YPath), ^1, Options.YColumns)],
                    Options,
                    controls
                )
            );
        }
        else if (xFile is not null && _files.Count <= 1)
        {
            Table table = Read(xFile, 0, [.. Options.XColumns, .. Options.YColumns]);
            bool isWhole = Options is { Names: [] } or { XColumns: ["X"], YColumns: ["Y"], ControlColumns: [] };
            Write(
                SeriesImport.FromTable(
                    table,
                    isWhole ? Options with { ControlColumns = CarriedColumns.ControlsOf(table) } : Options,
                    controls
                )
            );
        }
        else
        {
            Write(
                SeriesImport.FromFiles(
                    [.. _files],
                    [.. _files.Select(file => Read(file, 0, [.. Options.XColumns, .. Options.YColumns]))],
                    Options,
                    controls
                )
            );
        }
    }

    private protected override string? AdviceOn(ErrorId id) =>
        id
            is ErrorId.ColumnNotFound
                or ErrorId.AmbiguousColumn
                or ErrorId.InvalidNumber
                or ErrorId.InvalidTime
                or ErrorId.DuplicateTime
                or ErrorId.NoData
            ? "Get-CointegrationDataLayout shows how a file is read."
            : null;

    private string OneFile(string path) =>
        ExistingFiles(path, literal: false) is [string only]
            ? only
            : throw new CointegrationException(
                ErrorId.InvalidArgument,
                $"'{path}' matches several files; -XPath and -YPath take one each."
            );

    private Table Read(string file, Index? which, string[] columns) => FormatOf(which).Read(file, columns, Work);

    private void Write(FoundSeries found)
    {
        if (found.Unmatched.Length > 0)
        {
            WriteWarning(
                $"Left out {ShowCount(found.Unmatched.Length, "group")} that only one series has: "
                    + $"{ShowList(found.Unmatched.Select(source => Quote(source.Group!)), 8)}. {FoundSeries.HowToMatch}"
            );
        }

        List<Sample> samples = [];
        ForEachGroup(found.Sources, Options, samples.Add);
        WarnIfBound(samples.Exists(sample => sample.Y is []), "when only one series is read", nameof(LogY));
        Warnings.WriteTogether(samples.Select(sample => (sample.Labels.Group, sample.Notes.AsEnumerable())));
        foreach (Sample sample in samples)
        {
            for (int i = 0; i < sample.Length; i++)
            {
                WriteObject(CarriedColumns.Attach(new Observation(sample, i)));
            }
        }
    }
}
