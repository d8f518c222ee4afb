using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Binding;

/// <summary>
/// Completes the names of columns, groups and worksheets from the file that the command line already names.
/// </summary>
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
        string[] pathParameters = parameterName switch
        {
            "YColumn" => ["YPath", "LiteralPath", "Path", "XPath"],
            "ControlColumn" or "LogControl" => ["ControlPath", "XPath", "LiteralPath", "Path"],
            _ => ["XPath", "LiteralPath", "Path"],
        };
        string? Given(string name) =>
            Arguments.Items(fakeBoundParameters[name]).Select(Arguments.Unwrap).FirstOrDefault()?.ToString();

        // Further down a pipeline, the file is that of Import-Csv at its head.
        string? path = pathParameters.Select(Given).FirstOrDefault(given => given is not null);
        return Matching(NamesIn(ImportedBy(commandAst) ?? path, Given("WorksheetName"), parameterName), wordToComplete);
    }

    public static IEnumerable<CompletionResult> Matching(IEnumerable<string> names, string typed) =>
        names
            .Where(name =>
                name.Length > 0 && name.StartsWith(typed.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase)
            )
            .Select(name => new CompletionResult(
                AsArgument(name),
                Printable(name),
                CompletionResultType.ParameterValue,
                Printable(name)
            ));

    /// <summary>A header is the user's text, and must not become code on the command line.</summary>
    private static string AsArgument(string name) =>
        char.IsLetter(name[0]) && name.All(letter => char.IsLetterOrDigit(letter) || letter == '-')
            ? name
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";

    private static string? ImportedBy(CommandAst command) =>
        command.Parent is PipelineAst { PipelineElements: [CommandAst head, _, ..] }
        && head != command
        && "Import-Csv".Equals(head.GetCommandName(), StringComparison.OrdinalIgnoreCase)
            ? PathOf(head)
            : null;

    private static string? PathOf(CommandAst import) =>
        StaticParameterBinder
            .BindCommand(import)
            .BoundParameters.Where(parameter => parameter.Key is "Path" or "LiteralPath")
            .Select(parameter => parameter.Value.Value)
            .OfType<StringConstantExpressionAst>()
            .FirstOrDefault()
            ?.Value;

    private static string[] GroupsOf(Table table) =>
        [
            .. new TableSeries(table, new ReadOptions(), [], [])
                .GroupColumns.SelectMany(column => table[column].Select(Cell.TextOf))
                .Distinct(),
        ];

    private static string[] NamesIn(string? path, string? worksheet, string parameter)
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
            FileFormat format = new(Worksheet: worksheet);
            return resolved is null ? []
                : parameter == "WorksheetName" ? FileFormat.WorksheetsOf(resolved, Work.SingleThreaded)
                : parameter == "Group" ? GroupsOf(format.Read(resolved, [], Work.SingleThreaded))
                : format.Read(resolved, [], Work.SingleThreaded, headOnly: true).Names;
        }
        catch (CointegrationException)
        {
            return [];
        }
    }
}
