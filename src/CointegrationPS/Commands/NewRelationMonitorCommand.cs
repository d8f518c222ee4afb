using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.New, "RelationMonitor", SupportsShouldProcess = true)]
[OutputType(typeof(MonitorResult))]
public sealed class NewRelationMonitorCommand : CalibratingCommand
{
    private readonly List<(WatchedSeries Series, MonitorResult Result)> _calibrated = [];

    private string _target = "";

    private protected override void Begin()
    {
        base.Begin();

        _target = FileToWrite(Path, Force);
    }

    private protected override void Compute(Sample sample)
    {
        Admit(sample);
        TermChoice terms = TermsOfHistory(sample);
        (WatchedSeries series, MonitorResult result) = MonitorUpdate.Apply(
            WatchedSeries.Calibrate(sample, Settings, terms, Work),
            Settings,
            null,
            new UpdateOptions(),
            Work
        );
        string[] notes = Diagnosis.Notes(new(sample, new(Settings.Model.Create(), terms), Work), Work);
        _calibrated.Add((series, result with { OwnNotes = [.. result.OwnNotes, .. sample.Notes, .. notes] }));
    }

    private protected override void End()
    {
        base.End();

        if (_calibrated.Count > 0 && ShouldProcess(_target, "Write monitor"))
        {
            using IDisposable exclusive = FileLock.Acquire(_target, Work);
            new MonitorState(Settings, [.. _calibrated.Select(entry => entry.Series)]).Write(_target, Force);
        }

        _calibrated.ForEach(entry => Emit(entry.Result));
    }
}
