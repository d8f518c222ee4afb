using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Tables;

namespace CointegrationPS.Reporting.Presentations;

/// <summary>
/// How one type of result is shown, said once for the console, the report, the plots and the tables. A new result needs
/// only a subclass whose constructor takes it, with a static property Views for the console.
/// </summary>
internal class Presentation(object item)
{
    private static readonly string[] Leading =
    [
        "Group",
        "Test",
        "Model",
        "Method",
        "Status",
        "AlarmTime",
        "PValue",
        "Reject",
        "Statistic",
        "RejectionRate",
        "Equation",
    ];

    /// <summary>The heading of its section; null if no report can be made of it.</summary>
    public virtual string? Title => null;

    /// <summary>The result itself, or the one of which it is a row.</summary>
    public virtual object Whole => item;

    /// <summary>Rows of one whole share a section of a report.</summary>
    public object Section => ReferenceEquals(Whole, item) ? this : Whole;

    public object Item => item;

    /// <summary>The title of a report of it.</summary>
    public virtual string Question => QuestionOfData;

    /// <summary>That of a report of several of its type, whose own questions differ.</summary>
    public virtual string QuestionOfSeveral => QuestionOfData;

    /// <summary>That of a report of results of several types.</summary>
    public string QuestionOfData =>
        Data is Sample data
            ? $"How does {ResultText.SharedName(data, 1)} depend on {ResultText.SharedName(data, 0)}?"
            : Title ?? "";

    protected virtual Sample? Data => (item as Result)?.Sample;

    public virtual IEnumerable<string> Notes => (Whole as Result)?.Notes ?? Enumerable.Empty<string>();

    public virtual FlatRow Summary => new FlatRow().With(item, Leading);

    /// <summary>Its line in the table that opens a report of several of its type; empty for none.</summary>
    public virtual (string Header, string Text)[] Overview => [];

    /// <summary>Whether its section shows one of the paper's tests.</summary>
    public virtual bool ShowsPapersTests => false;

    /// <summary>Where results come best first and by the thousand, a report has only so many.</summary>
    public virtual int MostInReport => int.MaxValue;

    /// <summary>Null if the result has no such table, as are the next two.</summary>
    public virtual IEnumerable<TestResult?>? Tests => null;

    public virtual IEnumerable<FlatRow>? Coefficients => Fits?.SelectMany(fit => ResultTables.Coefficients(fit));

    public virtual IEnumerable<FlatRow>? Residuals =>
        Fits?.SelectMany(fit => ResultTables.Residuals(fit.Sample, fit.Model, fit.Residuals));

    protected virtual IEnumerable<RegressionResult>? Fits => null;

    /// <summary>The subclasses, by the type that each takes.</summary>
    public static IReadOnlyDictionary<Type, Type> Classes { get; } =
        typeof(Presentation)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Presentation)))
            .ToDictionary(type => type.GetConstructors().Single().GetParameters()[0].ParameterType);

    /// <summary>That of the item's type, or of the nearest base that has one.</summary>
    public static Presentation Of(object item)
    {
        for (Type? type = item.GetType(); type is not null; type = type.BaseType)
        {
            if (Classes.TryGetValue(type, out Type? presentation))
            {
                return (Presentation)Activator.CreateInstance(presentation, item)!;
            }
        }

        return new Presentation(item);
    }

    /// <summary>Its columns in a table for a paper; null if it has none.</summary>
    public virtual IEnumerable<PaperColumn>? InPaper(Work work) => null;

    public virtual IEnumerable<Block> Blocks() => [];

    /// <summary>What the console prints of this item, where the report shows its whole.</summary>
    public virtual IEnumerable<Block> OwnBlocks() => Blocks();

    /// <summary>What the console prints above a table's rows, once for all that have the same.</summary>
    public virtual IEnumerable<Block> Caption() => [];

    /// <summary>The first is its usual one.</summary>
    public virtual Picture[] Pictures(Work work) => [];

    /// <summary>Of this result and others of its type, piped in together; null if they cannot share one.</summary>
    public virtual Picture[]? PicturesWith(IReadOnlyList<object> all, Work work) =>
        all.Count == 1 ? Pictures(work) : null;

    /// <summary>A picture of all sections of its type together, for the top of a report.</summary>
    public virtual Picture[] SharedPictures(IReadOnlyList<object> all, Work work) => [];

    /// <summary>Null unless all are of this type and about one subject.</summary>
    protected static T[]? Alike<T>(IReadOnlyList<object> all, Func<T, object> subject) =>
        all.All(other => other is T) && all.Cast<T>().Select(subject).Distinct().Count() == 1
            ? [.. all.Cast<T>()]
            : null;

    /// <summary>Every number and setting that the result carries, so that none can be forgotten.</summary>
    protected Block Settings(params string[] except)
    {
        string Text(object value) =>
            value is double number ? Show(number, 6) : ResultText.Moment(value, ResultText.PeriodMonths(item));
        IEnumerable<(string, string)> entries = item.GetType()
            .GetProperties()
            .Where(property => !except.Contains(property.Name))
            .Select(property => (property.Name, Value: property.GetValue(item)))
            .Where(entry => entry.Value is ValueType or string { Length: > 0 })
            .Select(entry => (entry.Name, Text(entry.Value!)));
        return new Block.Facts(entries) { ReportOnly = true };
    }
}
