using System.Management.Automation;

namespace CointegrationPS.Binding;

/// <summary>
/// An error that ends the script, as one does under -ErrorAction Stop. After a cmdlet's usual terminating error
/// PowerShell goes on with the next statement, and exits with 0.
/// </summary>
internal sealed class ScriptStop(ErrorRecord error, Cmdlet source)
    : ActionPreferenceStopException(error.Exception.Message)
{
    /// <summary>Its id ends in the cmdlet's type, as PowerShell makes that of any other error.</summary>
    public override ErrorRecord ErrorRecord { get; } =
        new(error.Exception, $"{error.FullyQualifiedErrorId},{source.GetType()}", error.CategoryInfo.Category, null);
}
