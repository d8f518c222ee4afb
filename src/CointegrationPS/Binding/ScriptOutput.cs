using System.Management.Automation;
using CointegrationPS.Foundation;

namespace CointegrationPS.Binding;

/// <summary>What a user's script block delivers, apart from its errors and warnings.</summary>
internal sealed class ScriptOutput
{
    private const string FailsByExitCode = "PSNativeCommandUseErrorActionPreference";

    // The loop catches break and continue. The block sees these variables, so they have names that no script has.
    private const string Wrapper = """
        param(${watched block}, ${watched output})
        try {
            do { & ${watched block} 2>&1 3>&1 | & { process { ${watched output}.Add($_) } } } while ($false)
        } catch { $_ }
        """;

    public ScriptOutput(ScriptBlock source, SessionState session)
    {
        List<PSObject?> output = [];
        CointegrationException? ending = Run(session, source, output);
        foreach (PSObject? item in output)
        {
            switch (item?.BaseObject)
            {
                case ErrorRecord
                {
                    Exception: RemoteException,
                    FullyQualifiedErrorId: "NativeCommandError" or "NativeCommandErrorMessage"
                }:
                    break;
                case ErrorRecord error:
                    Failures.Add(ErrorRecords.FailureOf(error));
                    break;
                case WarningRecord warning:
                    Warnings.Add(warning);
                    break;
                default:
                    Data.Add(item);
                    break;
            }
        }

        // What came before the block broke off may be only a part of the data.
        if (ending is not null || (Data.Count == 0 && Failures.Count == 0))
        {
            Data.Clear();
            Failures.Add(ending ?? new(ErrorId.NoData, "The script block gave no data."));
        }
    }

    public List<PSObject?> Data { get; } = [];

    public List<CointegrationException> Failures { get; } = [];

    public List<WarningRecord> Warnings { get; } = [];

    /// <summary>The failure that ended the block, if one did. An exit ends only the block.</summary>
    private static CointegrationException? Run(SessionState session, ScriptBlock source, List<PSObject?> output)
    {
        // A program fails by its exit code alone, whatever it writes to stderr. A closure has variables of its own.
        PSVariableIntrinsics variables = (source.Module?.SessionState ?? session).PSVariable;
        object? preference = variables.GetValue(FailsByExitCode);
        variables.Set(FailsByExitCode, true);
        try
        {
            return
                session.InvokeCommand.NewScriptBlock(Wrapper).Invoke(source, output)
                    is [{ BaseObject: ErrorRecord error }]
                ? ErrorRecords.FailureOf(error)
                : null;
        }
        catch (ExitException exit)
        {
            return exit.Argument is 0 ? null : new(ErrorId.NoData, $"The script block exited with {exit.Argument}.");
        }
        finally
        {
            variables.Set(FailsByExitCode, preference);
        }
    }
}
