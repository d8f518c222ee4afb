using System.Management.Automation;

namespace CointegrationPS.Binding;

/// <summary>Runs a user's script block so that its errors and warnings come back among its output.</summary>
internal static class ScriptOutput
{
    private const string Wrapper = "param($Source, $BrokeOff) try { & $Source 2>&1 3>&1 } catch { $_; $BrokeOff }";

    public static IEnumerable<PSObject?> Of(ScriptBlock source, CommandInvocationIntrinsics session) =>
        session.NewScriptBlock(Wrapper).Invoke(source, new BrokeOff());

    /// <summary>Follows the error that ended the script block.</summary>
    internal sealed class BrokeOff;
}
