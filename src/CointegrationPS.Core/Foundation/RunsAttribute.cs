using System.Reflection;

namespace CointegrationPS.Foundation;

/// <summary>The class behind an entry of a catalogue of tests.</summary>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class RunsAttribute(Type test) : Attribute
{
    public Type Test { get; } = test;

    public static Type ClassOf(Enum entry) =>
        entry.GetType().GetField(entry.ToString())!.GetCustomAttribute<RunsAttribute>()!.Test;
}
