using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Reporting;
using CointegrationPS.Reporting.Plots;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsData.Export, "CointegrationPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportCointegrationPlotCommand : ExportCommand
{
    [Parameter, Choice(typeof(PlotKind))]
    public PlotKind? Kind { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    private protected override void Begin()
    {
        ReportFile.RequirePlot(Path);
        base.Begin();
    }

    private protected override byte[] Render(IReadOnlyList<object> items)
    {
        Chart chart = ChartChooser.Choose(items, Kind, Work);
        chart.Title = Title ?? chart.Title;
        return System.Text.Encoding.UTF8.GetBytes(SvgRenderer.Render(chart, 720, 460) + "\n");
    }
}
