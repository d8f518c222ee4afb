using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "MemoryParameter")]
[OutputType(typeof(MemoryResult))]
public sealed class GetMemoryParameterCommand : SeriesCommand
{
    [Parameter]
    public SwitchParameter LongMemory { get; set; }

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    private protected override void Compute(Sample sample) =>
        Emit(WhittleEstimator.Run(sample, LongMemory, AsPublished, Work));
}
