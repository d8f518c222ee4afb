using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Cointegration")]
[OutputType(typeof(CointegrationResult), typeof(bool))]
public sealed class TestCointegrationCommand : DrawnTestCommand
{
    private bool _hasWarned;

    [Parameter, Choice(typeof(CointegrationTest))]
    public CointegrationTest Test { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Number(Optional = true)]
    public double? LongRunBandwidth { get; set; }

    [Parameter, Choice(typeof(CointegrationMethod))]
    public CointegrationMethod? Method { get; set; }

    private protected override bool AllowsNoConstant => true;

    private bool HasTable => Test is CointegrationTest.EngleGranger or CointegrationTest.PhillipsOuliaris;

    private protected override void Begin()
    {
        base.Begin();
        Require.NotBoth(
            !HasTable && Method == CointegrationMethod.Table,
            "-Method Table",
            $"-Test {Test}, which has no table"
        );
    }

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);

        // Unless the user asks for a table or one of its tests, a model that no table covers is bootstrapped.
        bool isFree = Method is null && !IsBound(nameof(Test)) && Trend != Trend.None;
        bool byBootstrap =
            !HasTable || Method == CointegrationMethod.Bootstrap || (isFree && TableTest.Uncovered(fit) is not null);
        if (!_hasWarned)
        {
            WarnOfUnused(byBootstrap);
            _hasWarned = true;
        }

        Require.NotBoth(
            byBootstrap && Trend == Trend.None,
            HasTable ? "-Method Bootstrap" : $"-Test {Test}",
            "-Trend None (leave the constant out with -Formula 'b*x')"
        );
        TestResult result = Test switch
        {
            CointegrationTest.Adaptive => ErrorCorrectionTest.Run(fit, Draws, Seed!.Value, Alpha, Work),
            CointegrationTest.Johansen => JohansenTest.Run(fit, Lag, new DrawPlan(Draws, Seed!.Value), Alpha, Work),
            CointegrationTest.Bounds => BoundsTest.Run(fit, Lag, new DrawPlan(Draws, Seed!.Value), Alpha, Work),
            _ when byBootstrap => ResidualBootstrapTest.Run(fit, Draws, Seed!.Value, Alpha, Work),
            _ => new TableTest(Test, Trend, Alpha, Lag, LongRunBandwidth).Run(fit, Work),
        };
        Emit(
            result with
            {
                OwnNotes =
                [
                    .. result.OwnNotes,
                    .. Test == CointegrationTest.Bounds ? [] : WanderingCheck.Notes(sample, Work),
                ],
            }
        );
    }

    private void WarnOfUnused(bool byBootstrap)
    {
        WarnIfBound(byBootstrap && HasTable, "with the bootstrap", nameof(Test));
        WarnIfBound(byBootstrap, "with the bootstrap", nameof(LongRunBandwidth));
        WarnIfBound(
            byBootstrap && Test is not (CointegrationTest.Johansen or CointegrationTest.Bounds),
            "with this bootstrap",
            nameof(Lag)
        );
        WarnIfBound(!byBootstrap, "without -Method Bootstrap", nameof(Draws), nameof(Seed));
        WarnIfBound(!byBootstrap && Test != CointegrationTest.EngleGranger, $"with -Test {Test}", nameof(Lag));
        WarnIfBound(
            !byBootstrap && Test != CointegrationTest.PhillipsOuliaris,
            $"with -Test {Test}",
            nameof(LongRunBandwidth)
        );
    }
}
