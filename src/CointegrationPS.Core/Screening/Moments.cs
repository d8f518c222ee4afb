using System.Runtime.CompilerServices;

namespace CointegrationPS.Screening;

/// <summary>
/// A value for the levels, one for the steps, and one for the double steps (from two dates before): at one date, or as
/// sums of squares or products over many.
/// </summary>
internal readonly record struct Moments(double Levels, double Steps, double DoubleSteps)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Moments operator +(Moments a, Moments b) =>
        new(a.Levels + b.Levels, a.Steps + b.Steps, a.DoubleSteps + b.DoubleSteps);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Moments operator -(Moments a, Moments b) =>
        new(a.Levels - b.Levels, a.Steps - b.Steps, a.DoubleSteps - b.DoubleSteps);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Moments operator *(Moments a, Moments b) =>
        new(a.Levels * b.Levels, a.Steps * b.Steps, a.DoubleSteps * b.DoubleSteps);
}
