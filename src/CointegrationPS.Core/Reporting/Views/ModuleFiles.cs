using System.Xml.Linq;
using CointegrationPS.Data;
using CointegrationPS.Reporting.Presentations;

namespace CointegrationPS.Reporting.Views;

/// <summary>The module's format and type files, which the build writes from the presentations.</summary>
internal static class ModuleFiles
{
    public static string Formats()
    {
        IEnumerable<View> views = Presentation
            .Classes.Values.OrderBy(type => type.Name, StringComparer.Ordinal)
            .SelectMany(type => type.GetProperty("Views")?.GetValue(null) as View[] ?? []);
        return Document(
            "<Configuration><ViewDefinitions>",
            views.Select(view => view.ToXml().ToString(SaveOptions.DisableFormatting)),
            "</ViewDefinitions></Configuration>"
        );
    }

    /// <summary>What has a presentation takes its state along through a job, remoting or Clixml.</summary>
    public static string Types()
    {
        static string Entry(Type type) =>
            $"<Type><Name>{type.FullName}</Name><Members>"
            + "<MemberSet IsHidden=\"true\"><Name>CointegrationPS</Name><Members><ScriptProperty><Name>Saved</Name>"
            + "<GetScriptBlock>, [CointegrationPS.Binding.SavedResults]::Save($this)</GetScriptBlock>"
            + "</ScriptProperty></Members></MemberSet>"
            + "<MemberSet><Name>PSStandardMembers</Name><Members><NoteProperty><Name>SerializationDepth</Name>"
            + $"<Value>{(HoldsResults(type) ? 2 : 1)}</Value></NoteProperty></Members></MemberSet></Members></Type>";
        IEnumerable<Type> saved = Presentation.Classes.Keys.Where(type =>
            type.IsPublic && !type.IsSubclassOf(typeof(Result))
        );
        return Document(
            "<Types>",
            saved.Append(typeof(Result)).Select(Entry).Order(StringComparer.Ordinal),
            "</Types>"
        );
    }

    /// <summary>Then the properties of those must come along too.</summary>
    private static bool HoldsResults(Type type) =>
        type == typeof(Result)
        || type.GetProperties().Any(property => property.PropertyType.IsSubclassOf(typeof(Result)));

    private static string Document(string start, IEnumerable<string> lines, string end) =>
        string.Join(
            '\n',
            [
                "<!-- The build writes this file from the classes in Reporting/Presentations. -->",
                start,
                .. lines,
                end,
                "",
            ]
        );
}
