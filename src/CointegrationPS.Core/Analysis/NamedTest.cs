using CointegrationPS.Specification;

namespace CointegrationPS.Analysis;

/// <summary>A test under the name that it prints with; null if these data do not allow it.</summary>
internal sealed record NamedTest(string Name, SpecificationResult? Test);
