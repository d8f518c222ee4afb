using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Smoothing;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "LcvBandwidth")]
[OutputType(typeof(LcvResult))]
public sealed class GetLcvBandwidthCommand : PairCommand
{
    [Parameter, Number(Whole = true)]
    public int Gap { get; set; }

    [Parameter, Number]
    public double Trim { get; set; }

    [Parameter, Choice(typeof(Smoother))]
    public Smoother Smoother { get; set; }

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    private protected override void Begin() =>
        Require.NotBoth(
            AsPublished && (IsBound(nameof(Gap)) || IsBound(nameof(Trim)) || Smoother != Smoother.LocalConstant),
            "-AsPublished",
            "-Gap, -Trim or -Smoother"
        );

    private protected override void Compute(Sample sample) =>
        Emit(LcvSearch.Run(sample, AsPublished ? LcvSettings.Published : new LcvSettings(Gap, Trim, Smoother), Work));
}
