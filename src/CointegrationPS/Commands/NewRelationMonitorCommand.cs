using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Numerics;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.New, "RelationMonitor", SupportsShouldProcess = true)]
[OutputType(typeof(MonitorResult))]
public sealed class NewRelationMonitorCommand : ModelCommand
{
    private readonly List<(WatchedSeries Series, MonitorResult Result)> _calibrated = [];
    private MonitorSettings? _shared;
    private string _target = "";

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter, Number(Whole = true)]
    public int Horizon { get; set; } = MonitorSettings.DefaultHorizon;

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter, Number(Whole = true)]
    public int DetectorVersion { get; set; } = Detector.LatestVersion;

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override bool ReliesOnModel => true;

    private MonitorSettings Settings =>
        new(ChosenCurve, Terms, Horizon, Alpha, Draws, Seed ??= RandomStream.DrawSeed())
        {
            DetectorVersion = DetectorVersion,
        };

    private protected override void Begin()
    {
        base.Begin();
        Settings.Validate();
        _target = FileToWrite(Path, Force);
    }

    private protected override void Compute(Sample sample)
    {
        RequireSharedModel([ChosenCurve]);
        MonitorState.RequireNew(sample.Labels.Group, _calibrated.Select(entry => entry.Series.Group));
        _shared ??= Settings;
        (WatchedSeries series, MonitorResult result) = MonitorUpdate.Apply(
            WatchedSeries.Calibrate(sample, Settings, Work),
            Settings,
            null,
            new UpdateOptions(),
            Work
        );
        string[] notes = RelationCheck.OnSeries(
            FitForTesting(sample),
            result.HistoryShowsRelation,
            RelationCheck.UsualLevel,
            Work
        );
        _calibrated.Add((series, result with { OwnNotes = [.. result.OwnNotes, .. sample.Notes, .. notes] }));
    }

    private protected override void End()
    {
        base.End();
        if (_calibrated.Count > 0 && ShouldProcess(_target, "Write monitor"))
        {
            using IDisposable exclusive = FileLock.Acquire(_target, Work);
            new MonitorState(
                Detector.AlgorithmOf(DetectorVersion),
                _shared!,
                [.. _calibrated.Select(entry => entry.Series)]
            ).Write(_target, Force);
        }

        _calibrated.ForEach(entry => Emit(entry.Result));
    }
}
