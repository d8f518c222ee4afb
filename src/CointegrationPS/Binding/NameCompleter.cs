using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace CointegrationPS.Binding;

/// <summary>Completes the names of cultures and of the usual encodings.</summary>
internal sealed class NameCompleter : IArgumentCompleter
{
    private static readonly string[] Encodings =
    [
        "utf-8",
        "utf-16",
        "ansi",
        "oem",
        .. Enumerable.Range(1250, 9).Select(page => $"windows-{page}"),
        "iso-8859-1",
        "iso-8859-2",
        "macintosh",
        "shift_jis",
        "gb18030",
        "big5",
        "euc-kr",
    ];

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        ColumnCompleter.Matching(
            parameterName == "Encoding"
                ? Encodings
                : CultureInfo.GetCultures(CultureTypes.SpecificCultures).Select(culture => culture.Name),
            wordToComplete
        );
}
