using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Reporting;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsData.Export, "CointegrationReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportCointegrationReportCommand : ExportCommand
{
    [Parameter, ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    private protected override void Begin()
    {
        ReportFile.RequireReport(Path);
        base.Begin();
    }

    private protected override byte[] Render(IReadOnlyList<object> items) => ReportFile.Write(Path, items, Title, Work);
}
