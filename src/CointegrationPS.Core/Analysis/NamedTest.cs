using CointegrationPS.Foundation;
using CointegrationPS.Specification;

namespace CointegrationPS.Analysis;

/// <summary>A test under the name that it prints with; null if these data do not allow it.</summary>
[Stored]
internal sealed record NamedTest([property: Stored] string Name, [property: Stored] SpecificationResult? Test);
