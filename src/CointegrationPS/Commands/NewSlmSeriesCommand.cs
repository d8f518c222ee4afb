using System.Collections;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Simulation;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.New, "SlmSeries")]
[OutputType(typeof(SimulatedObservation))]
public sealed class NewSlmSeriesCommand : CointegrationCommand
{
    [Parameter(Position = 0), Number(Whole = true)]
    public int Length { get; set; } = 500;

    [Parameter, Number]
    public double D { get; set; }

    [Parameter, Number]
    public double Lambda { get; set; }

    [Parameter, Number(Optional = true)]
    public double? LambdaExponent { get; set; }

    [Parameter, Number]
    public double Correlation { get; set; } = 0.5;

    [Parameter, Number(Whole = true)]
    public int CorrelationLag { get; set; }

    [Parameter, Number]
    public double ErrorAR { get; set; } = 0.25;

    [Parameter, Number]
    public double ErrorMA { get; set; }

    [Parameter, Number]
    public double Sigma { get; set; } = 0.2;

    [Parameter, Number]
    public double Drift { get; set; }

    [Parameter, Choice(typeof(Innovation))]
    public Innovation Innovation { get; set; }

    [Parameter, Choice(typeof(ModelKind))]
    public ModelKind? Model { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Degree { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Formula { get; set; }

    [Parameter, ValidateNotNull]
    public IDictionary? Start { get; set; }

    [Parameter, Choice(typeof(Departure))]
    public Departure Departure { get; set; }

    [Parameter, Number(Whole = true)]
    public int ControlCount { get; set; }

    [Parameter, Number(Whole = true)]
    public int StationaryControlCount { get; set; }

    [Parameter, Number]
    public double ControlCorrelation { get; set; } = 0.5;

    [Parameter, Choice(typeof(Trend))]
    public Trend Trend { get; set; } = Trend.Constant;

    [Parameter]
    public SwitchParameter Seasonal { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Period { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int[]? BreakAt { get; set; }

    [Parameter, Choice(typeof(BreakKind[]))]
    public BreakKind[]? BreakIn { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int[]? ImpulseAt { get; set; }

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter, Number(Whole = true)]
    public int Replication { get; set; } = 1;

    private protected override void End()
    {
        Require.Between(nameof(Replication), Replication, 1, int.MaxValue);
        TermDesign terms = Arguments.SimulatedTerms(Trend, Seasonal, Period, BreakAt, BreakIn, ImpulseAt) with
        {
            Controls = ControlCount,
            StationaryControls = StationaryControlCount,
            ControlCorrelation = ControlCorrelation,
        };
        SeriesDesign design = new(
            Length,
            new MemorySetting(D, Lambda, LambdaExponent),
            Arguments.OneModel(Model, Degree, Formula, Start),
            Correlation,
            ErrorAR,
            ErrorMA,
            Sigma,
            Drift,
            Departure,
            Innovation,
            CorrelationLag,
            terms.OrNone()
        );
        long seed = Seed ?? RandomStream.DrawSeed();
        (Sample sample, double[] shocks, double[] errors) = new SeriesGenerator(design, Work).Generate(
            seed,
            Replication,
            Work
        );
        for (int i = 0; i < Length; i++)
        {
            WriteObject(CarriedColumns.Attach(new SimulatedObservation(sample, i, shocks[i], errors[i], seed)));
        }
    }
}
