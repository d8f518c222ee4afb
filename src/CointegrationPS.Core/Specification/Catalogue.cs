using System.Reflection;
using CointegrationPS.Foundation;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification;

/// <summary>
/// Makes the tests that <see cref="SpecificationTest"/> lists. A constructor takes the test settings, or nothing.
/// </summary>
internal static class Catalogue
{
    private static readonly Dictionary<SpecificationTest, Type> Classes = Enum.GetValues<SpecificationTest>()
        .ToDictionary(test => test, test => RunsAttribute.ClassOf(test));

    public static IFormTest[] All(TestSettings settings) =>
        [.. Enum.GetValues<SpecificationTest>().Select(test => Create(test, settings))];

    public static IFormTest Create(SpecificationTest test, TestSettings settings)
    {
        Type type = Classes[test];
        ConstructorInfo? configured = type.GetConstructor([typeof(TestSettings)]);
        return (IFormTest)(
            configured?.Invoke(BindingFlags.DoNotWrapExceptions, null, [settings], null)
            ?? Activator.CreateInstance(type)!
        );
    }
}
