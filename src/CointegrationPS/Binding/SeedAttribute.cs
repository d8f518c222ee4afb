using System.Globalization;
using System.Management.Automation;

namespace CointegrationPS.Binding;

/// <summary>
/// Binds a seed exactly. PowerShell would round a fraction, and <see cref="NumberAttribute"/> keeps only 53 bits.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SeedAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (Arguments.Unwrap(inputData) is not object value)
        {
            return null;
        }

        string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        return long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out long seed)
            ? seed
            : throw new ArgumentTransformationMetadataException(
                $"{Quote(text)} is not a whole number that fits in 64 bits."
            );
    }
}
