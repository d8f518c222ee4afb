using System.Management.Automation;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Binding;

/// <summary>
/// Binds a numeric parameter the same way in every culture, and refuses a fraction where a whole number is meant.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NumberAttribute : ArgumentTransformationAttribute
{
    public bool Whole { get; init; }

    /// <summary>
    /// Null, as in a splat, or a blank, as in a design read from CSV, means that the parameter is not set.
    /// </summary>
    public bool Optional { get; init; }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (Optional && Cell.IsBlank(Arguments.ToCell(inputData)) && Arguments.Unwrap(inputData) is not double)
        {
            return null;
        }

        return LanguagePrimitives.GetEnumerable(inputData) is null
            ? Convert(inputData)
            : Arguments.Items(inputData).Select(Convert).ToArray();
    }

    private object Convert(object? value) =>
        Arguments.TryNumber(value, out double number) && (!Whole || number == (int)number)
            ? number
            : throw new ArgumentTransformationMetadataException(
                $"{Quote(Cell.TextOf(Arguments.ToCell(value)))} is not a "
                    + $"{(Whole ? "whole number of at most 2147483647" : "number with a decimal point")}."
            );
}
