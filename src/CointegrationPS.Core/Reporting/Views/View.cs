using System.Xml.Linq;
using CointegrationPS.Saving;

namespace CointegrationPS.Reporting.Views;

/// <summary>How the console prints a type. The first view of a type is its usual one.</summary>
internal sealed record View(string Name, Type Type, XElement Control)
{
    /// <summary>The class of the helpers that a view's script may call.</summary>
    public static readonly string Text = $"[{typeof(ResultText).FullName}]";

    /// <summary>The result itself, also if the row has come through a job or Clixml.</summary>
    public const string Live = "[CointegrationPS.Binding.SavedResults]::Live($_)";

    /// <summary>A name that only PowerShell gives to some objects of the type.</summary>
    public string? TypeName { get; init; }

    private XElement? Grouping { get; init; }

    /// <summary>
    /// The columns that decide should fill 59 characters, so that a narrow console drops the rest whole.
    /// </summary>
    public static View Table<T>(string name, params Column[] columns) =>
        new(
            name,
            typeof(T),
            new(
                "TableControl",
                new XElement("TableHeaders", columns.Select(column => column.Header)),
                Nested("TableRowEntries/TableRowEntry/TableColumnItems", columns.Select(column => column.Item))
            )
        );

    public static View List<T>(string name, string properties) =>
        new(
            name,
            typeof(T),
            Nested(
                "ListControl/ListEntries/ListEntry/ListItems",
                properties.Split(' ').Select(property => Nested("ListItem/PropertyName", property))
            )
        );

    /// <summary>The blocks of its presentation. A result that was saved without its state shows one property.</summary>
    public static View Blocks<T>(string name, string property, bool withNotes = true) =>
        new(name, typeof(T), Custom($"{Text}::Whole({Live}, $_.{property}, ${withNotes})", new XElement("NewLine")));

    /// <summary>Rows stand under the caption of their presentation.</summary>
    public View Captioned()
    {
        string caption = $"{Text}::Caption({Live})";
        return GroupedBy(caption, caption);
    }

    public View GroupedBy(string key, string heading) =>
        this with
        {
            Grouping = new("GroupBy", new XElement("ScriptBlock", key), Custom(heading)),
        };

    public XElement ToXml() =>
        new(
            "View",
            new XElement("Name", Name),
            new XElement(
                "ViewSelectedBy",
                EarlierVersions
                    .SavedNamesOf(Type)
                    .Skip(1)
                    .Prepend(TypeName ?? Type.FullName)
                    .Select(name => new XElement("TypeName", name))
            ),
            Grouping,
            Control
        );

    private static XElement Custom(string script, XElement? end = null) =>
        Nested(
            "CustomControl/CustomEntries/CustomEntry/CustomItem",
            Nested("ExpressionBinding/ScriptBlock", script),
            end
        );

    private static XElement Nested(string path, params object?[] content) =>
        path.Split('/', 2) is [string outer, string inner] ? new(outer, Nested(inner, content)) : new(path, content);
}
