using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that can calibrate a monitor, with one model for all its series.</summary>
public abstract class CalibratingCommand : ModelCommand
{
    private readonly Dictionary<string, (TermChoice Terms, bool FindsSeasons)> _groups = new(
        StringComparer.OrdinalIgnoreCase
    );

    private protected CalibratingCommand() { }

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter, Number(Whole = true)]
    public int Horizon { get; set; } = MonitorSettings.DefaultHorizon;

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override bool ReliesOnModel => true;

    /// <summary>Those of the first series that was admitted, which may have brought its model.</summary>
    private protected MonitorSettings Settings
    {
        get => field ?? new(ChosenCurve, Terms, Horizon, Alpha, Draws, SeedOf(Seed));
        private set;
    }

    private protected override void Begin()
    {
        base.Begin();
        Settings.Validate();
    }

    /// <summary>Each admitted series has its own seasons.</summary>
    private protected TermChoice TermsOfHistory(Sample history)
    {
        (TermChoice terms, bool findsSeasons) = _groups[history.Labels.Group ?? ""];
        return findsSeasons ? SeasonalPattern.Joined(history, terms, Work) : terms;
    }

    /// <summary>A later delivery finds its series by name.</summary>
    private protected void Admit(Sample sample)
    {
        RequireSharedModel([ChosenCurve]);

        Settings = _groups.TryAdd(sample.Labels.Group ?? "", (Terms, FindsSeasons))
            ? Settings
            : throw new CointegrationException(
                ErrorId.ConflictingParameters,
                "A monitor cannot tell two series of one name apart. Of several regimes or fits, pipe in "
                    + "one, as with Select-Object -Last 1."
            );
    }
}
