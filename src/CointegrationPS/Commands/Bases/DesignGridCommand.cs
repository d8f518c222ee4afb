using System.Collections;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Import.Tables;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Simulation;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that takes designs as lists, whose every combination is used, or as piped objects.</summary>
public abstract class DesignGridCommand : CointegrationCommand
{
    private const int MostDesigns = 100_000;

    private protected DesignGridCommand() { }

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Whole = true), ValidateNotNullOrEmpty]
    public int[] Length { get; set; } = [500];

    [Parameter(ValueFromPipelineByPropertyName = true), Number, ValidateNotNullOrEmpty]
    public double[] D { get; set; } = [0];

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Optional = true)]
    public double[]? Lambda { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Optional = true)]
    public double[]? LambdaExponent { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), Number, ValidateNotNullOrEmpty]
    public double[] Correlation { get; set; } = [0.5];

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Whole = true), ValidateNotNullOrEmpty]
    public int[] CorrelationLag { get; set; } = [0];

    [Parameter(ValueFromPipelineByPropertyName = true), Number, ValidateNotNullOrEmpty]
    public double[] ErrorAR { get; set; } = [0.25];

    [Parameter(ValueFromPipelineByPropertyName = true), Number, ValidateNotNullOrEmpty]
    public double[] ErrorMA { get; set; } = [0];

    [Parameter(ValueFromPipelineByPropertyName = true), Number, ValidateNotNullOrEmpty]
    public double[] Sigma { get; set; } = [0.2];

    [Parameter(ValueFromPipelineByPropertyName = true), Number, ValidateNotNullOrEmpty]
    public double[] Drift { get; set; } = [0];

    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(Innovation[])), ValidateNotNullOrEmpty]
    public Innovation[] Innovation { get; set; } = [default];

    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(ModelKind[])), ValidateNotNullOrEmpty]
    public ModelKind[]? Model { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Whole = true, Optional = true)]
    public int[]? Degree { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), ValidateNotNullOrEmpty]
    public string[]? Formula { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), ValidateNotNull]
    public IDictionary? Start { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(Departure[])), ValidateNotNullOrEmpty]
    public Departure[] Departure { get; set; } = [default];

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Whole = true), ValidateNotNullOrEmpty]
    public int[] ControlCount { get; set; } = [0];

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Whole = true), ValidateNotNullOrEmpty]
    public int[] StationaryControlCount { get; set; } = [0];

    [Parameter(ValueFromPipelineByPropertyName = true), Number, ValidateNotNullOrEmpty]
    public double[] ControlCorrelation { get; set; } = [0.5];

    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(Trend))]
    public Trend Trend { get; set; } = Trend.Constant;

    [Parameter]
    public SwitchParameter Seasonal { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Whole = true, Optional = true)]
    public int? Period { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Whole = true, Optional = true)]
    public int[]? BreakAt { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), Choice(typeof(BreakKind[]))]
    public BreakKind[]? BreakIn { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), Number(Whole = true, Optional = true)]
    public int[]? ImpulseAt { get; set; }

    private protected List<SeriesDesign> Designs { get; } = [];

    private protected sealed override void Process()
    {
        // -Lambda and -LambdaExponent are two ways to spell one list.
        (double Lambda, double? Exponent)[] temperings =
        [
            .. (Lambda ?? []).Select(lambda => (lambda, (double?)null)),
            .. (LambdaExponent ?? []).Select(exponent => (0.0, (double?)exponent)),
        ];

        // One piped design that has both, as the rows of a study do, means the exponent.
        temperings =
            MyInvocation.ExpectingInput && Lambda is [_] && LambdaExponent is [_] ? temperings[1..] : temperings;
        TermDesign common = Arguments.SimulatedTerms(Trend, Seasonal, Period, BreakAt, BreakIn, ImpulseAt);
        IEnumerable<TermDesign?> termGrid =
            from wandering in ControlCount
            from stationary in StationaryControlCount
            from shared in wandering + stationary == 0 ? [0] : ControlCorrelation
            select (
                common with
                {
                    Controls = wandering,
                    StationaryControls = stationary,
                    ControlCorrelation = shared,
                }
            ).OrNone();
        IEnumerable<SeriesDesign> grid =
            from model in Arguments.Models(Model ?? [], Degree ?? [], Formula ?? [], Start)
            from terms in termGrid
            from departure in Departure
            from length in Length
            from innovation in Innovation
            from ar in ErrorAR
            from ma in ErrorMA
            from sigma in Sigma
            from drift in Drift
            from correlation in Correlation
            from lag in CorrelationLag
            from d in D
            from tempering in temperings.DefaultIfEmpty()
            select new SeriesDesign(
                length,
                new MemorySetting(d, tempering.Lambda, tempering.Exponent),
                model,
                correlation,
                ar,
                ma,
                sigma,
                drift,
                departure,
                innovation,
                lag,
                terms
            );
        Designs.AddRange(grid.Take(MostDesigns + 1));
        ImportLimits.Check(Designs.Count, MostDesigns, "The study", "designs");
    }
}
