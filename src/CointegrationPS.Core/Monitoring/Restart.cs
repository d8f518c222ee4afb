using CointegrationPS.Data;

namespace CointegrationPS.Monitoring;

/// <param name="At">The first point of the new history.</param>
/// <param name="Alarm">The one that stood until then.</param>
internal sealed record Restart(TimePoint At, TimePoint? Alarm);
