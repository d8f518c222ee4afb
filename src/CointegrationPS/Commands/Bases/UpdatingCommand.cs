using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Monitoring;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that takes deliveries into a monitor that exists.</summary>
public abstract class UpdatingCommand : MonitorCommand
{
    private protected UpdatingCommand() { }

    /// <summary>On unless it is given as false, since nobody is there to accept a correction.</summary>
    [Parameter]
    public SwitchParameter AcceptRevisions { get; set; } = true;

    [Parameter]
    public TimeSpan? StaleAfter { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? RestartAt { get; set; }

    [Parameter, ValidateNotNull, AllowEmptyCollection]
    public string[]? Exclude { get; set; }

    private protected override WatchRequest Request =>
        base.Request with
        {
            AcceptsRevisions = AcceptRevisions,
            StaleAfter = StaleAfter,
            Exclude = Exclude,
            RestartAt = RestartAt is null ? null : Arguments.Times([RestartAt], nameof(RestartAt), Culture)[0],
        };
}
