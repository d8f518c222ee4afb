using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Files;

namespace CointegrationPS.Binding;

/// <summary>Completes column names from the file that the command line already names.</summary>
internal sealed class ColumnCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        string[] pathParameters = [parameterName == "YColumn" ? "YPath" : "XPath", "LiteralPath", "Path"];
        string? Given(string name) =>
            Arguments.Items(fakeBoundParameters[name]).Select(Arguments.Unwrap).FirstOrDefault()?.ToString();
        string prefix = wordToComplete.Trim('\'', '"');
        return ColumnsOf(pathParameters.Select(Given).FirstOrDefault(path => path is not null), Given("WorksheetName"))
            .Where(name => name.Length > 0 && name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(
                AsArgument(name),
                Printable(name),
                CompletionResultType.ParameterValue,
                Printable(name)
            ));
    }

    /// <summary>A header is the user's text, and must not become code on the command line.</summary>
    private static string AsArgument(string name) =>
        char.IsLetter(name[0]) && name.All(char.IsLetterOrDigit)
            ? name
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";

    private static string[] ColumnsOf(string? path, string? worksheet)
    {
        using PowerShell shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        try
        {
            string? resolved = path is null
                ? null
                : shell
                    .AddCommand("Microsoft.PowerShell.Management\\Convert-Path")
                    .AddParameter("LiteralPath", path)
                    .AddParameter("ErrorAction", "Ignore")
                    .Invoke<string>()
                    .FirstOrDefault();
            return resolved is null
                ? []
                : new FileFormat(Worksheet: worksheet).Read(resolved, [], Work.SingleThreaded, headOnly: true).Names;
        }
        catch (CointegrationException)
        {
            return [];
        }
    }
}
