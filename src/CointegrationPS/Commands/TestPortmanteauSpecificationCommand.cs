using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Specification;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "PortmanteauSpecification")]
[OutputType(typeof(PortmanteauResult), typeof(bool))]
public sealed class TestPortmanteauSpecificationCommand : DrawnTestCommand
{
    [Parameter, Choice(typeof(PortmanteauMethod))]
    public PortmanteauMethod? Method { get; set; }

    [Parameter, Number(Whole = true), ValidateNotNullOrEmpty]
    public int[]? Lag { get; set; }

    [Parameter, Number(Whole = true)]
    public int ArOrder { get; set; } = 1;

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Method ??= IsBound(nameof(ArOrder)) || AsPublished ? PortmanteauMethod.ChiSquare : null;
        WarnIfBound(Method is PortmanteauMethod.ChiSquare, $"with -Method {Method}", nameof(Draws), nameof(Seed));
    }

    private protected override void Compute(Sample sample)
    {
        Portmanteau test = new(FitForTesting(sample), ArOrder, AsPublished, Work);
        bool draws = Method is null ? sample.Length >= Resampling.Shortest : Method is PortmanteauMethod.Bootstrap;
        int[] lags = Lag ?? [Portmanteau.DefaultLag(sample.Length, ArOrder)];
        Array.ForEach(
            Array.ConvertAll(lags, lag =>
                draws ? test.ByBootstrap(lag, Alpha, Draws, SeedOf(Seed)) : test.Test(lag, Alpha)
            ),
            Emit
        );
    }
}
