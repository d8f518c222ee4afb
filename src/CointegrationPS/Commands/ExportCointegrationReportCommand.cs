using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Reporting.Reports;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsData.Export, "CointegrationReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportCointegrationReportCommand : ExportCommand
{
    [Parameter, ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    private protected override string Render(IReadOnlyList<object> items) => HtmlReport.Write(items, Title, Work);
}
