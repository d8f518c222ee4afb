using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// Polynomial fits to eight blocks at once, one to a lane, by Forsythe's three-term recurrence for orthogonal
/// polynomials.
/// </summary>
internal static class BlockPolynomials
{
    /// <summary>Replaces u by its residuals. The last two spans are scratch space.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Subtract(
        int degree,
        ReadOnlySpan<double> x,
        Span<Lanes> u,
        Span<Lanes> current,
        Span<Lanes> previous
    )
    {
        Lanes origin = Simd.Load(x, 0);
        Lanes reach = Lanes.Zero;
        Lanes moment = Lanes.Zero;
        Lanes projection = Lanes.Zero;
        for (int j = 0; j < u.Length; j++)
        {
            Lanes offset = Simd.Load(x, j) - origin;
            reach = Vector512.MaxNative(reach, Vector512.Abs(offset));
            moment += offset;
            projection += u[j];
            current[j] = Lanes.One;
            previous[j] = Lanes.Zero;
        }

        Lanes scale = Quotient(Lanes.One, reach);
        Lanes norm = Simd.All(u.Length);
        Lanes previousNorm = norm;
        moment *= scale;
        for (int power = 0; power < degree; power++)
        {
            (Lanes share, Lanes alpha, Lanes beta) = (
                Quotient(projection, norm),
                Quotient(moment, norm),
                Quotient(norm, previousNorm)
            );
            (previousNorm, norm, moment, projection) = (norm, Lanes.Zero, Lanes.Zero, Lanes.Zero);
            for (int j = 0; j < u.Length; j++)
            {
                Lanes t = (Simd.Load(x, j) - origin) * scale;
                Lanes residual = u[j] -= share * current[j];
                Lanes next = ((t - alpha) * current[j]) - (beta * previous[j]);
                previous[j] = current[j];
                current[j] = next;
                norm = Simd.Fma(next, next, norm);
                moment = Simd.Fma(t * next, next, moment);
                projection = Simd.Fma(residual, next, projection);
            }

            // With too few distinct x the next polynomial is rounding noise, and it and all later ones are dropped.
            norm &= Vector512.GreaterThan(norm, previousNorm * 1e-22) & Vector512.GreaterThan(previousNorm, Lanes.Zero);
        }

        Lanes lastShare = Quotient(projection, norm);
        for (int j = 0; j < u.Length; j++)
        {
            u[j] -= lastShare * current[j];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Quotient(Lanes numerator, Lanes denominator) =>
        (numerator / denominator) & Vector512.GreaterThan(denominator, Lanes.Zero);
}
