namespace CointegrationPS.Foundation;

/// <summary>The class behind an entry of the catalogue. Its constructor takes the test settings, or nothing.</summary>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class RunsAttribute(Type test) : Attribute
{
    public Type Test { get; } = test;
}
