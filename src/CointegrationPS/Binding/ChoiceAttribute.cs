using System.Management.Automation;

namespace CointegrationPS.Binding;

/// <summary>
/// Refuses a misspelt enum value in a piped property, which PowerShell would skip in silence, leaving the default.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ChoiceAttribute(Type choices) : ArgumentTransformationAttribute
{
    public Type Choices { get; } = choices;

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        LanguagePrimitives.TryConvertTo(inputData, Choices.MakeArrayType(), out object values) && values is not null
            ? values
            : throw new ArgumentTransformationMetadataException(
                $"{Quote(ShowList(Arguments.Items(inputData).Select(item => $"{item}")))} "
                    + $"is not among {ShowList(Enum.GetNames(Choices))}."
            );
}
