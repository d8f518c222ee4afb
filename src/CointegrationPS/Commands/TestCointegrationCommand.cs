using System.Management.Automation;
using CointegrationPS.Binding;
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
    [Parameter, Choice(typeof(CointegrationTest))]
    public CointegrationTest Test { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Number(Optional = true)]
    public double? LongRunBandwidth { get; set; }

    [Parameter, Choice(typeof(CointegrationMethod))]
    public CointegrationMethod? Method { get; set; }

    private protected override bool AllowsNoConstant => true;

    private protected override bool SeeksBreak => Named.Uses.Contains(nameof(BreakIn));

    private ICointegrationTest Named =>
        field ??= (ICointegrationTest)Activator.CreateInstance(RunsAttribute.ClassOf(Test))!;

    private CointegrationSettings Settings =>
        new(Alpha, Draws, Seed!.Value)
        {
            Lag = Lag,
            LongRunBandwidth = LongRunBandwidth,
            BreakIn = Terms.BreakIn,
            WithoutConstant = Trend == Trend.None,
        };

    private protected override void Begin()
    {
        base.Begin();
        Require.NotBoth(
            Named is not TableTest && Method == CointegrationMethod.Table,
            "-Method Table",
            $"-Test {Test}, which has no table"
        );
    }

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);
        ICointegrationTest test = Named is TableTest && ReplacesTable(fit) ? new CombinedTest() : Named;
        string chosen = test == Named ? $"-Test {Test}" : "-Method Bootstrap";
        WarnOfUnused(test, chosen);
        Require.NotBoth(
            test is not TableTest && Trend == Trend.None,
            chosen,
            "-Trend None (leave the constant out with -Formula 'b*x')"
        );
        Emit(RelationCheck.Reviewed(test.Run(fit, Settings, Work), test, Work));
    }

    /// <summary>
    /// Unless the user asks for a table or one of its tests, a model that no table covers is bootstrapped.
    /// </summary>
    private bool ReplacesTable(ModelFit fit) =>
        Method == CointegrationMethod.Bootstrap
        || (Method is null && !IsBound(nameof(Test)) && Trend != Trend.None && TableTest.Uncovered(fit) is not null);

    private void WarnOfUnused(ICointegrationTest test, string chosen)
    {
        string[] optional = [nameof(Draws), nameof(Seed), nameof(Lag), nameof(LongRunBandwidth)];
        WarnIfBound(test != Named, $"with {chosen}", nameof(Test));
        WarnIfBound(
            unused: true,
            $"with {chosen}{(test is TableTest ? " by its table" : "")}",
            [.. optional.Except(test.Uses)]
        );
    }
}
