using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Reporting.Presentations;

namespace CointegrationPS.Reporting.Papers;

/// <summary>
/// Results side by side as plain text in rows, which each format escapes and lays out in its own way.
/// </summary>
/// <param name="Title">Its caption.</param>
/// <param name="Parts">The heading, the estimates and the foot, with a rule between each and the next.</param>
/// <param name="Note">What the reader needs below it.</param>
internal sealed record PaperTable(string Title, PaperTable.Row[][] Parts, string Note)
{
    /// <summary>More do not fit on a page.</summary>
    private const int MostColumns = 4;

    private const int Digits = 3;

    public int ColumnCount => Parts[0][0].Cells.Length;

    public static PaperTable[] Of(IReadOnlyList<object> items, string? title, Work work)
    {
        IEnumerable<PaperColumn> ColumnsOf(object item) =>
            Presentation.Of(item).InPaper(work)
            ?? throw new CointegrationException(
                ErrorId.UnsupportedInput,
                $"A {item.GetType().Name} has no column in a table for a paper. Pipe in analyses, fits, "
                    + "regimes, error corrections, tests, panels or screened pairs; or write a report, whose "
                    + "name ends in .html."
            );
        (int Index, PaperColumn Item)[] columns = [.. items.SelectMany(ColumnsOf).Index()];
        title ??= columns.Any(column => column.Item.Terms.Length > 0) ? "Long-run estimates" : "Tests";

        // Five columns are three and two, and not four and one.
        int tables = (columns.Length + MostColumns - 1) / MostColumns;
        return
        [
            .. columns
                .Chunk((columns.Length + tables - 1) / tables)
                .Select(
                    (some, page) =>
                        Of(
                            [.. some.Select(column => column.Item)],
                            some[0].Index,
                            page == 0 ? title : $"{title} (continued)"
                        )
                ),
        ];
    }

    /// <summary>With its trailing zeros, and an exponent only where it is very large or small.</summary>
    public static string Significant(double value, int digits = Digits)
    {
        double rounded = double.Parse(
            value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
        int magnitude = rounded == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(rounded)));
        string format = magnitude is < -4 or > 8
            ? $"0.{new string('0', digits - 1)}e0"
            : $"F{Math.Max(0, digits - 1 - magnitude)}";
        return (rounded + 0.0).ToString(format, CultureInfo.InvariantCulture);
    }

    private static PaperTable Of(PaperColumn[] columns, int before, string title)
    {
        Row Words(string name, Func<PaperColumn, string?> cell) =>
            new(name, Array.ConvertAll(columns, column => cell(column) ?? ""));
        Row Numbers(string name, Func<PaperColumn, string?> cell) => Words(name, cell) with { IsNumeric = true };
        IEnumerable<string> Union(Func<PaperColumn, IEnumerable<string>> names) => columns.SelectMany(names).Distinct();
        Row[] OfTerm(string name)
        {
            TermEstimate? In(PaperColumn column) =>
                column.Terms.Concat(column.Speeds).FirstOrDefault(term => term.Name == name).Term;
            return
            [
                Numbers(name, column =>
                    In(column) is TermEstimate term
                        ? Significant(term.Estimate, DigitsOf(term)) + Mark(column.Caution)
                        : null
                ),
                Numbers("", column => Interval(In(column))),
            ];
        }

        Row[][] parts =
        [
            [
                new("", [.. columns.Select((_, place) => $"({before + place + 1})")]),
                Words("", column => column.Sample.Labels.Group),
                Words("", column =>
                    column.Sample.Y.Length > 0 ? column.Sample.Labels.YName : column.Sample.Labels.XName
                ),
            ],
            [
                .. Union(column => column.Terms.Select(term => term.Name))
                    .OrderBy(name => name == PolynomialModel.ConstantColumn)
                    .Union(Union(column => column.Speeds.Select(speed => speed.Name)))
                    .SelectMany(OfTerm),
            ],
            [
                Words("Seasonal dummies", column =>
                    columns.Any(other => other.HasSeasons) ? (column.HasSeasons ? "yes" : "no") : null
                ),
                Numbers("N", column => $"{column.Points ?? column.Sample.Length}"),
                Words("From", column => DateOf(column.Sample.Times[0])),
                Words("To", column => DateOf(column.Sample.Times[^1])),
                Words("Model", column => column.Model),
                Words("Estimator", column => EstimatorInWords(column.Estimator)),
                .. Union(column => column.Figures.Select(figure => figure.Name))
                    .Select(name =>
                        Numbers(name, column => Array.Find(column.Figures, figure => figure.Name == name).Text)
                    ),
                .. Union(column => column.PValues.Select(test => test.Null))
                    .Select(name =>
                        Numbers($"p: {name}", column =>
                            PValue(Array.Find(column.PValues, test => test.Null == name).PValue)
                        )
                    ),
                Words("Half-life", column => column.HalfLife),
                Numbers("Seed", column => column.Seed?.ToString(CultureInfo.InvariantCulture)),
            ],
        ];
        static Row[] Filled(Row[] rows) => Array.FindAll(rows, row => row.Cells.Any(cell => cell.Length > 0));
        return new(title, [.. parts.Select(Filled).Where(rows => rows.Length > 0)], NoteOn(columns));
    }

    /// <summary>Enough to tell the ends of a narrow interval apart.</summary>
    private static int DigitsOf(TermEstimate term) =>
        term.Upper - term.Lower is > 0 and double width && term.Estimate != 0
            ? Math.Clamp((int)Math.Ceiling(Math.Log10(Math.Abs(term.Estimate) / width)) + 1, Digits, 10)
            : Digits;

    private static string? Interval(TermEstimate? term) =>
        term is { Lower: double lower, Upper: double upper }
            ? $"[{Significant(lower, DigitsOf(term))}, {Significant(upper, DigitsOf(term))}]"
            : null;

    private static string? PValue(double? p) =>
        p < 0.001 ? "< 0.001" : p?.ToString(p < 0.01 ? "0.000#" : "0.000", CultureInfo.InvariantCulture);

    private static string? DateOf(TimePoint time) => time.Unit == TimeUnit.Row ? null : time.ToString();

    private static string Mark(PaperColumn.Doubt? doubt) =>
        doubt switch
        {
            PaperColumn.Doubt.NoRelation => "†",
            PaperColumn.Doubt.FormRejected => "‡",
            _ => "",
        };

    private static string EstimatorInWords(string estimator) =>
        estimator switch
        {
            nameof(Estimator.LeastSquares) => "OLS",
            nameof(Estimator.FullyModified) => "FM-OLS",
            nameof(Estimator.Dynamic) => "DOLS",
            nameof(Estimator.IntegratedModified) => "IM-OLS",
            nameof(Estimator.LowFrequency) => "Low frequency",
            _ => estimator,
        };

    private static string NoteOn(PaperColumn[] columns)
    {
        PaperColumn[] withIntervals = Array.FindAll(columns, column =>
            column.Terms.Any(term => term.Term.Lower is not null)
        );
        string[] levels = [.. withIntervals.Select(column => ShowPercent(1 - column.Alpha))];
        string?[] sentences =
        [
            levels.Distinct().Count() switch
            {
                0 => null,
                1 => $"{levels[0]} intervals are in brackets.",
                _ => $"The intervals in brackets have, from left to right, the levels {ShowList(levels)}.",
            },
            withIntervals.Any(column => column.Estimator == nameof(Estimator.LeastSquares))
                ? "Those of a relation by OLS are too narrow for I(1) series."
                : null,
            columns.Any(column => column.PValues.Length > 0) ? "Each p-value is of the null hypothesis named." : null,
            columns.Any(column => column.Caution == PaperColumn.Doubt.NoRelation)
                ? "† No long-run relation is shown, so the estimate may be spurious."
                : null,
            columns.Any(column => column.Caution == PaperColumn.Doubt.FormRejected)
                ? "‡ A relation is shown, but not of this form, so the estimate is an approximation."
                : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>In a numeric row a hyphen is a minus sign, and no cell has a user's text.</summary>
    internal sealed record Row(string Name, string[] Cells)
    {
        public bool IsNumeric { get; init; }
    }
}
