namespace CointegrationPS.Tests.Support;

/// <summary>The seeds 0, 1, 2 and so on, for property tests.</summary>
public sealed class Seeds : TheoryData<int>
{
    public Seeds() => AddRange(Enumerable.Range(0, 24));
}
