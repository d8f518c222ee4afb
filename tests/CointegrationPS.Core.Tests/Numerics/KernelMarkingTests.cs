using System.Reflection;
using CointegrationPS.Numerics;
using CointegrationPS.Tests.Support;

namespace CointegrationPS.Tests.Numerics;

/// <summary>
/// Vector code that is marked neither as a kernel nor as part of one runs many times slower without AVX-512.
/// </summary>
public class KernelMarkingTests
{
    private const MethodImplAttributes Kernel = (MethodImplAttributes)Simd.Kernel;

    [Fact]
    public void EveryMethodThatComputesOnLanesIsAKernelOrIsInlinedIntoOne()
    {
        var computing = Compiled
            .Methods(typeof(Simd).Assembly.GetTypes())
            .Where(method => Compiled.Uses(method).Any(IsLaneOperation))
            .ToArray();
        Assert.Contains(computing, method => method.Name == nameof(Vectors.Dot));
        Assert.Empty(
            computing.Where(method => !IsMarked(method)).Select(method => $"{method.DeclaringType}.{method.Name}")
        );
    }

    [Fact]
    public void NoOptimisedMethodCanBeInlined() =>
        Assert.All(
            Compiled
                .Methods(typeof(Simd).Assembly.GetTypes())
                .Where(method => method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization)),
            method => Assert.True(method.MethodImplementationFlags.HasFlag(Kernel), method.Name)
        );

    private static bool IsMarked(MethodBase method) =>
        method.MethodImplementationFlags.HasFlag(Kernel)
        || method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveInlining);

    private static bool IsLaneOperation(MemberInfo member) =>
        member is MethodInfo method
        && (
            method.DeclaringType.Name.StartsWith("Vector512", StringComparison.Ordinal)
            || (
                method.DeclaringType == typeof(Simd)
                && method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveInlining)
            )
        );
}
