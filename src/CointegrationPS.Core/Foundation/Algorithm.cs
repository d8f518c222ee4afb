namespace CointegrationPS.Foundation;

/// <summary>A procedure whose results are stored. Its version must rise with any change to its numbers.</summary>
internal sealed record Algorithm(string Name, int Version);
