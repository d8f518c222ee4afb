using System.Globalization;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Studies.RealData;

/// <summary>The published series from which transplants are cut. studies/README.md lists the files.</summary>
internal sealed class RealSeries(string folder)
{
    private static readonly (string Long, string Short)[] RatePairs =
    [
        ("TB6MS", "TB3MS"),
        ("GS1", "TB3MS"),
        ("CP3Mx", "TB3MS"),
        ("GS1", "TB6MS"),
        ("FEDFUNDS", "TB3MS"),
        ("CP3Mx", "FEDFUNDS"),
    ];

    /// <summary>January 1960 to August 2019 in FRED-MD, after its row of transformation codes.</summary>
    private static readonly Range Months = 13..729;

    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, double[][]> _pools = [];

    public string Folder => folder;

    /// <summary>The series that FRED-MD's codes call integrated, in logs where the codes say so.</summary>
    public double[][] Macro =>
        field ??= [
            .. FredMd
                .Values.Where(column => column[0] is 2 or 5 or 6 && column[Months].All(value => value > 0))
                .Select(column => column[0] > 3 ? Logs(column[Months]) : column[Months]),
        ];

    public double[][] RateSpreads =>
        field ??= [.. RatePairs.Select(pair => Gap(FredMd[pair.Long][Months], FredMd[pair.Short][Months]))];

    public double[][] Currencies => field ??= ReadCurrencies();

    /// <summary>The log of WTI over Brent, 1990 to 2009.</summary>
    public double[] OilGap => field ??= ReadOilGap();

    public double[][] Shares =>
        field ??= [.. Columns("panels/sp500-closes.csv.gz").Values.Where(IsComplete).Select(Logs)];

    /// <summary>The log of Alphabet's class C shares over its class A, before 2021.</summary>
    public double[] ShareClassGap => field ??= LogGap("cases/goog-googl.csv", "goog", "googl")[..1700];

    /// <summary>The log of Moody's Baa yield over its Aaa.</summary>
    public double[] CreditSpread => field ??= LogGap("cases/aaa-baa.csv", "baa", "aaa");

    /// <summary>The series of a file in pools, each on the dates that it has.</summary>
    public double[][] Pool(string name) =>
        _pools.GetOrAdd(name, _ =>
            [.. Columns($"pools/{name}.csv.gz").Values.Skip(1).Select(column => Array.FindAll(column, double.IsFinite))]
        );

    private Dictionary<string, double[]> FredMd => field ??= PlainColumns("official/fred-md.csv");

    private static double[] Logs(double[] values) => Array.ConvertAll(values, Math.Log);

    private static double[] Gap(double[] first, double[] second) => [.. first.Zip(second, (a, b) => a - b)];

    private static bool IsComplete(double[] column) => column.All(value => value > 0);

    private static double Number(object? cell) =>
        cell is double number ? number
        : double.TryParse($"{cell}", CultureInfo.InvariantCulture, out double parsed) ? parsed
        : double.NaN;

    private double[] LogGap(string file, string first, string second) =>
        Gap(Logs(Columns(file)[first]), Logs(Columns(file)[second]));

    private Dictionary<string, double[]> Columns(string file)
    {
        Table table = new FileFormat().Read(Path.Combine(folder, file), [], Work.SingleThreaded);
        return table.Names.Index().ToDictionary(name => name.Item, name => table[name.Index].Select(Number).ToArray());
    }

    /// <summary>With every row, where the importer would leave out the row of codes.</summary>
    private Dictionary<string, double[]> PlainColumns(string file)
    {
        string[][] rows = Rows(file);
        return rows[0]
            .Index()
            .Skip(1)
            .ToDictionary(name => name.Item, name => rows[1..].Select(row => Number(row[name.Index])).ToArray());
    }

    private string[][] Rows(string file) =>
        [.. File.ReadLines(Path.Combine(folder, file)).Select(line => line.Split(','))];

    private double[][] ReadCurrencies()
    {
        Dictionary<string, double[]> rates = Columns("official/ecb-rates.zip");
        double[][] chosen =
        [
            .. "USD JPY GBP SEK CHF NOK AUD CAD NZD ZAR KRW PLN HUF SGD".Split(' ').Select(name => rates[name]),
        ];
        int[] oldestFirst =
        [
            .. Enumerable.Range(0, chosen[0].Length).Where(row => chosen.All(column => column[row] > 0)).Reverse(),
        ];
        return Array.ConvertAll(chosen, column => Array.ConvertAll(oldestFirst, row => Math.Log(column[row])));
    }

    private double[] ReadOilGap()
    {
        Dictionary<string, double> Prices(string name) =>
            Rows($"real/eia-{name}-daily.csv")[1..]
                .Where(row => int.Parse(row[0][..4], CultureInfo.InvariantCulture) is >= 1990 and <= 2009)
                .Where(row => Number(row[1]) > 0)
                .ToDictionary(row => row[0], row => Number(row[1]));

        (Dictionary<string, double> brent, Dictionary<string, double> wti) = (Prices("brent"), Prices("wti"));
        return
        [
            .. brent
                .Keys.Intersect(wti.Keys)
                .Order(StringComparer.Ordinal)
                .Select(day => Math.Log(wti[day] / brent[day])),
        ];
    }
}
