namespace CointegrationPS.Specification.Adaptive;

/// <summary>A wider model that the null is compared with. The degree is set for a polynomial.</summary>
internal sealed record Rival(string Name, int? Degree = null);
