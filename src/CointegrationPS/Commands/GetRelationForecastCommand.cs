using System.Collections;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Dynamics.Forecasts;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "RelationForecast")]
[OutputType(typeof(ForecastPoint))]
public sealed class GetRelationForecastCommand : EstimatingCommand
{
    [Parameter, Number(Whole = true, Optional = true)]
    public int? Horizon { get; set; }

    [Parameter, Number, ValidateNotNullOrEmpty]
    public double[]? FutureX { get; set; }

    [Parameter, ValidateNotNull]
    public IDictionary? FutureControl { get; set; }

    [Parameter]
    public SwitchParameter OriginalUnits { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    private Control[] ControlPaths =>
        field ??= [.. (FutureControl?.Keys.Cast<object>() ?? []).Select(key => PathOf($"{key}", FutureControl![key]))];

    private Scenario Scenario =>
        field ??= Scenario.Of(Horizon, FutureX, ControlPaths) with { InOriginalUnits = OriginalUnits };

    private protected override void Begin()
    {
        base.Begin();
        Scenario.Validate();
    }

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);
        RelationEvidence evidence = EvidenceFor(fit, RelationEvidence.UsualLevel);
        Forecaster forecaster = new(fit, PlainFit.Or(Named, fit, evidence, Alpha, Work), Scenario, Lag, Work);
        Forecast forecast = forecaster.Run(Draws, SteadySeed(Seed), Alpha, Work);
        Warnings.Write(sample.Labels.Group, forecast.Notes);
        WriteRows(forecast.Rows());
    }

    private static Control PathOf(string name, object? values)
    {
        double Number(object? value) =>
            Arguments.TryNumber(value, out double number) && double.IsFinite(number)
                ? number
                : throw new CointegrationException(
                    ErrorId.InvalidNumber,
                    $"-FutureControl has {Quote($"{value}")} for {Quote(name)}; it must have finite numbers."
                );
        return new Control(name, [.. Arguments.Items(values).Select(Number)]);
    }
}
