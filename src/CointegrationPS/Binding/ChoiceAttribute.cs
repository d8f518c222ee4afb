using System.Management.Automation;

namespace CointegrationPS.Binding;

/// <summary>
/// Binds an enum, or an array of them, to what was meant. PowerShell would combine a list bit by bit into some other
/// choice, and skip a misspelt piped property in silence.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ChoiceAttribute(Type parameterType) : ArgumentTransformationAttribute
{
    public Type ParameterType { get; } = parameterType;

    private Type Choices => ParameterType.GetElementType() ?? ParameterType;

    public override object? Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (Arguments.Unwrap(inputData) is null)
        {
            return null;
        }

        object[] chosen = [.. Arguments.Items(inputData).Select(Arguments.Unwrap).SelectMany(Words).Select(Choose)];
        return ParameterType.IsArray
                ? LanguagePrimitives.ConvertTo(chosen, ParameterType, System.Globalization.CultureInfo.InvariantCulture)
            : chosen is [object only] ? only
            : throw new ArgumentTransformationMetadataException(
                $"It takes one choice, and {chosen.Length} were given ({string.Join(", ", chosen)}). "
                    + "Run the command once for each."
            );
    }

    /// <summary>pwsh -File passes a list as one text.</summary>
    private static IEnumerable<object?> Words(object? item) =>
        item is string text ? text.Split(',', StringSplitOptions.TrimEntries) : [item];

    private object Choose(object? word) =>
        word is not (null or "")
        && LanguagePrimitives.TryConvertTo(word, Choices, out object value)
        && Enum.IsDefined(Choices, value)
            ? value
            : throw new ArgumentTransformationMetadataException(
                $"{Quote($"{word}")} is not among {ShowList(Enum.GetNames(Choices))}."
            );
}
