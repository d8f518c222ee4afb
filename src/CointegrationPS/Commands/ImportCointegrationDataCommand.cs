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

    [Parameter(Mandatory = true, ParameterSetName = TwoFiles)]
    public string? XPath { get; set; }

    [
        Parameter(ParameterSetName = TwoFiles),
        Parameter(ParameterSetName = nameof(InputObject)),
        Parameter(Position = 1, ParameterSetName = nameof(Path)),
        ValidateNotNullOrEmpty
    ]
    public string? YPath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Sample)), Choice(typeof(SampleName))]
    public SampleName? Sample { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string[]? ControlPath { get; set; }

    private protected override ReadOptions GivenOptions =>
        Sample is SampleName name ? SampleFile.Of(name).Completed(base.GivenOptions) : base.GivenOptions;

    private protected override IEnumerable<string> Files =>
        Sample is SampleName name ? FileOf(name)
        : XPath is null ? base.Files
        : [OneFile(XPath)];

    private protected override void End()
    {
        string[] files = [.. Files];
        RequireOneEach(YPath is null && files.Length != 2 ? 1 : 2);
        string[] wanted = [.. Options.XColumns, .. YPath is null ? Options.YColumns : []];
        Table[] piped = [.. PipedTables(FormatOf(0))];
        Require.NotBoth(
            piped.Length > 0 && piped.Length + files.Length > 1,
            "Piped rows or text",
            "another piped table"
        );
        Require.NotBoth(YPath is not null && files.Length > 1, "A second file in -YPath", "several in -Path");
        Table[] controls =
        [
            .. ExistingFiles(ControlPath, null).Select(file => FormatOf(null).Read(file, Options.ControlColumns, Work)),
        ];
        Table[] tables =
        [
            .. piped,
            .. files.Select((file, place) => FormatOf(place == 1 ? ^1 : 0).Read(file, wanted, Work)),
        ];
        ReadOptions options = Piped.Rows.IsEmpty ? Options : Piped.Rows.OfRows;
        if (
            tables is [Table only]
            && YPath is null
            && options is { Names: [] } or { XColumns: ["X"], YColumns: ["Y"], ControlColumns: [] }
        )
        {
            options = options with { ControlColumns = CarriedColumns.ControlsOf(only) };
        }

        Write(
            Piped.Rows.Completed(
                tables is not [Table first]
                    ? SeriesImport.FromFiles(files, tables, options, controls)
                    : SeriesImport.FromTables(
                        YPath is null ? tables : [first, FormatOf(^1).Read(OneFile(YPath), Options.YColumns, Work)],
                        options,
                        controls
                    )
            )
        );
    }

    private protected override string? AdviceOn(ErrorId id) =>
        id
            is ErrorId.ColumnNotFound
                or ErrorId.AmbiguousColumn
                or ErrorId.InvalidNumber
                or ErrorId.InvalidTime
                or ErrorId.DuplicateTime
                or ErrorId.NoData
            ? (
                id is ErrorId.InvalidNumber or ErrorId.InvalidTime && Piped.Rows.IsEmpty
                    ? "If the data end above that line, give -LastRow. "
                    : ""
            ) + "Get-CointegrationDataLayout shows how a file is read."
            : null;

    private string OneFile(string path) =>
        ExistingFiles(path, literal: false) is [string only]
            ? only
            : throw new CointegrationException(
                ErrorId.InvalidArgument,
                $"'{path}' matches several files; -XPath and -YPath take one each."
            );

    private void Write(FoundSeries found)
    {
        string[] unmatched = [.. found.Unmatched.Select(source => Quote(source.Group!)).Distinct()];
        if (unmatched.Length > 0)
        {
            WriteWarning(
                $"Left out {ShowCount(unmatched.Length, "group")} that only one series has: "
                    + $"{ShowList(unmatched, 8)}. {FoundSeries.HowToMatch}"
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
