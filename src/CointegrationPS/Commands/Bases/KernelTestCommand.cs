using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Commands.Bases;

/// <summary>What the SNU and MHM cmdlets share.</summary>
public abstract class KernelTestCommand : KernelCommand
{
    private protected KernelTestCommand() { }

    [Parameter]
    public TestMethod Method { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? BlockSize { get; set; }

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = SieveBootstrap.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected abstract IKernelStatistic Statistic { get; }

    private protected override bool IsQuiet => Quiet;

    private protected override void Begin()
    {
        base.Begin();
        SieveBootstrap.Validate(Draws);
        Require.NotBoth(Method == TestMethod.Normal && Statistic is not SnuStatistic, "-Method Normal", "the MHM test");
        WarnIfBound(
            Method != TestMethod.Subsampling,
            $"with -Method {Method}",
            nameof(BlockSize),
            nameof(BlockCount),
            nameof(Residual),
            nameof(FitScope)
        );
        WarnIfBound(Method != TestMethod.Bootstrap, $"with -Method {Method}", nameof(Draws), nameof(Seed));
    }

    private protected override void Compute(Sample sample)
    {
        KernelTests tests = TestsOf(sample, Method);
        Emit(
            Method switch
            {
                TestMethod.Bootstrap => tests.ByBootstrap([Statistic], Draws, Seed ??= RandomStream.DrawSeed())[0],
                TestMethod.Normal => tests.ByNormalLimit((SnuStatistic)Statistic),
                _ => tests.BySubsampling(Statistic, Blocks, BlockSize),
            }
        );
    }
}
