using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>What the points of one kernel regression share.</summary>
[Stored]
internal sealed record KernelCurve(
    Sample Sample,
    double Bandwidth,
    Smoother Smoother,
    double Alpha,
    NoteCollection Notes
);
