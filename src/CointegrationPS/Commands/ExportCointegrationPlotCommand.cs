using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Foundation;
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
        base.Begin();
        if (System.IO.Path.GetExtension(Path).ToUpperInvariant() is ".PNG" or ".JPG" or ".JPEG" or ".PDF" or ".GIF")
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                $"Path is {Quote(Path)}, but plots are SVG; end the name in .svg."
            );
        }
    }

    private protected override string Render(IReadOnlyList<object> items)
    {
        Chart chart = ChartChooser.Choose(items, Kind, Work);
        chart.Title = Title ?? chart.Title;
        return SvgRenderer.Render(chart, 720, 460) + "\n";
    }
}
