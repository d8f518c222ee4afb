using CointegrationPS.Reporting.Plots;

namespace CointegrationPS.Reporting;

/// <summary>A chart that a result can give. It is drawn only when asked for, which is when OxyPlot is loaded.</summary>
internal sealed record Picture(PlotKind Kind, Func<Chart> Draw);
