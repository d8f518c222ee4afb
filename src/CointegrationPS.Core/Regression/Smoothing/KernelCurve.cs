using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>What the points of one kernel regression share.</summary>
[Stored]
internal sealed record KernelCurve(
    [property: Stored] Sample Sample,
    [property: Stored] double Bandwidth,
    [property: Stored] Smoother Smoother,
    [property: Stored] double Alpha,
    [property: Stored] NoteCollection Notes
);
