using CointegrationPS.Data;

namespace CointegrationPS.Monitoring;

/// <param name="At">The first point of the new history.</param>
/// <param name="Alarm">The one that stood until then.</param>
/// <param name="Asked">The time that was given, for which a point may yet come.</param>
internal sealed record Restart(TimePoint At, TimePoint? Alarm, TimePoint Asked);
