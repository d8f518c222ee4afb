using CointegrationPS.Commands.Bases;
using CointegrationPS.Specification;

namespace CointegrationPS.Binding;

internal static class KernelTestBinding
{
    /// <summary>Refuses bad options, and warns of those that the method does not use.</summary>
    public static void Check(this KernelTestOptions options, CointegrationCommand command)
    {
        options.Validate();
        string when = $"with -Method {options.Method}";
        command.WarnIfBound(
            options.Method != TestMethod.Subsampling,
            when,
            "BlockSize",
            "BlockCount",
            "Residual",
            "FitScope"
        );
        command.WarnIfBound(options.Method != TestMethod.Bootstrap, when, "Draws", "Seed");
    }
}
