using System.Xml.Linq;

namespace CointegrationPS.Reporting.Views;

/// <summary>One column of a table in the console. Without a width it takes the rest of the line.</summary>
internal sealed record Column(string Label, int? Width, bool IsRight, string? Property, string? Script = null)
{
    public XElement Header =>
        new(
            "TableColumnHeader",
            new XElement("Label", Label),
            Width is null ? null : new XElement("Width", Width),
            new XElement("Alignment", IsRight ? "Right" : "Left")
        );

    public XElement Item =>
        new(
            "TableColumnItem",
            Script is null ? new XElement("PropertyName", Property) : new XElement("ScriptBlock", Script)
        );

    public static Column Left(string property, int? width = null, string? label = null) =>
        new(label ?? property, width, false, property);

    public static Column Right(string property, int width, string? label = null) =>
        new(label ?? property, width, true, property);

    public static Column Number(string property, int width, int digits, string? label = null) =>
        Computed(label ?? property, width, $"{View.Text}::Number($_.{property}, {digits})", isRight: true);

    public static Column Time(string property, int width, string? periodMonths = null) =>
        Computed(
            property,
            width,
            $"{View.Text}::Moment($_.{property}, {periodMonths ?? $"{View.Text}::PeriodMonths({View.Live})"})"
        );

    public static Column Computed(string label, int? width, string script, bool isRight = false) =>
        new(label, width, isRight, null, script);
}
