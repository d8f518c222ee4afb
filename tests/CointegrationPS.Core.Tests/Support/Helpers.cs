using System.Text;
using System.Text.Json;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Simulation;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Tests.Support;

internal static class Helpers
{
    /// <summary>The trait of long simulations, which the run without hardware intrinsics leaves out.</summary>
    public const string Slow = "Simulation";

    public static Work One => Work.SingleThreaded;

    public static Work Two => new(2, null, CancellationToken.None);

    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Macrodata => Path.Combine(Root, "examples/data/statsmodels-macrodata.csv");

    public static string DataFile(string name) => Path.Combine(Root, "tests/data", name);

    public static JsonElement Json(string name) => JsonDocument.Parse(File.ReadAllText(DataFile(name))).RootElement;

    public static double[] Numbers(JsonElement array) => [.. array.EnumerateArray().Select(item => item.GetDouble())];

    /// <summary>A file that may not be in this repository. Invented inputs belong in tests/data.</summary>
    public static string Shared(string name)
    {
        Assert.Matches("^(cases|official|panels|paper|pools|real|released)/", name);
        var path = Path.Combine(
            Root,
            Environment.GetEnvironmentVariable("COINTEGRATION_DATA") ?? "../shared/data",
            name
        );
        Assert.SkipUnless(File.Exists(path), $"The third-party file {name} is not present.");
        return path;
    }

    public static Sample[] Load(string path, ReadOptions? options = null, FileFormat? format = null)
    {
        options ??= new();
        return Clean(
            SeriesImport.FromTable((format ?? new()).Read(path, Wanted(options), One), options).Sources,
            options
        );
    }

    public static Table TableOf(string text, ReadOptions? options = null) =>
        new FileFormat().Read(Encoding.UTF8.GetBytes(text), "'test.csv'", Wanted(options ?? new()), One);

    public static Sample[] Parse(string text, ReadOptions? options = null) =>
        Clean(SeriesImport.FromTable(TableOf(text, options), options ?? new()).Sources, options ?? new());

    public static Sample[] Clean(SeriesSource[] sources, ReadOptions options) =>
        [.. sources.Select(source => SeriesCleaner.Clean(source.Read(), options))];

    public static Sample LogConsumption() =>
        Load(
            Macrodata,
            new()
            {
                XColumns = ["realdpi"],
                YColumns = ["realcons"],
                LogX = true,
                LogY = true,
            }
        )[0];

    public static string[] Times(Sample sample) =>
        [.. Enumerable.Range(0, sample.Length).Select(i => sample.TimeAt(i).ToString())];

    public static SeriesDesign Design(int length, double d = 0.1) =>
        new(length, new MemorySetting(d), new ModelChoice());

    public static Sample Simulate(SeriesDesign design, int replication = 1) =>
        new SeriesGenerator(design, One).Generate(1, replication, One).Sample;

    /// <summary>The share of simulated series for which something holds.</summary>
    public static double Share(SeriesDesign design, int replications, Func<Sample, bool> holds)
    {
        var generator = new SeriesGenerator(design, One);
        return Enumerable.Range(1, replications).AsParallel().Count(r => holds(generator.Generate(1, r, One).Sample))
            / (double)replications;
    }

    public static ModelFit Fit(Sample sample, int degree = 1) =>
        ModelFit.ForTesting(sample, new(new PolynomialModel(degree)), One);

    public static ModelFit Fit(Sample sample, TermChoice terms, int degree = 1) =>
        ModelFit.ForTesting(sample, new(new PolynomialModel(degree), terms), One);

    public static TimePoint Row(int position) => new(TimeUnit.Number, position);

    /// <summary>The data of an entry of peers-several.json.</summary>
    public static Sample PeerData(JsonElement entry)
    {
        var data = entry.GetProperty("data");
        string[] names = [data.GetProperty("y").GetString(), .. data.GetProperty("x").Deserialize<string[]>()];
        var logged = names[0].StartsWith("log(", StringComparison.Ordinal);
        names = [.. names.Select(name => logged ? name[4..^1] : name)];
        var options = new ReadOptions
        {
            YColumns = [names[0]],
            XColumns = [names[1]],
            ControlColumns = names[2..],
            LogX = logged,
            LogY = logged,
            LogControls = logged ? names[2..] : [],
        };
        return Load(Path.Combine(Root, "examples/data", data.GetProperty("file").GetString()), options)[0];
    }

    public static TheoryData<string> PeerIds(params string[] methods) =>
        [
            .. Json("peers-several.json")
                .EnumerateArray()
                .Where(entry => methods.Contains(entry.GetProperty("method").GetString()))
                .Select(entry => entry.GetProperty("id").GetString()),
        ];

    public static JsonElement PeerEntry(string id) =>
        Json("peers-several.json").EnumerateArray().Single(entry => entry.GetProperty("id").GetString() == id);

    public static Bandwidth Fixed(double h) => new(h, null, null, []);

    public static void Close(double expected, double actual, double relative, double absolute = 0) =>
        Assert.True(
            Math.Abs(expected - actual) <= (relative * Math.Abs(expected)) + absolute,
            $"Expected {expected:R}, got {actual:R}."
        );

    public static void Close(
        IReadOnlyList<double> expected,
        IReadOnlyList<double> actual,
        double relative,
        double absolute = 0
    )
    {
        Assert.Equal(expected.Count, actual.Count);
        for (var i = 0; i < expected.Count; i++)
        {
            Close(expected[i], actual[i], relative, absolute);
        }
    }

    public static void Refuses(string id, Func<object> action, params string[] mentions)
    {
        var failure = Assert.Throws<CointegrationException>(action);
        Assert.True(id == failure.Id.ToString(), $"Expected {id}, got {failure.Id}: {failure.Message}");
        Assert.All(mentions, mention => Assert.Contains(mention, failure.Message));
    }

    public static void Report(string text) => TestContext.Current.TestOutputHelper.WriteLine(text);

    private static string[] Wanted(ReadOptions options) => [.. options.XColumns, .. options.YColumns];

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "build.ps1")) ? folder : FindRoot(Path.GetDirectoryName(folder));

    public static RandomStream Stream(int number) => new(1, StreamPurpose.Series, number);

    /// <summary>
    /// statsmodels has -33.527 where MacKinnon (2010) has -22.527, for two series with a constant at 1%.
    /// </summary>
    public static double[] WithoutSlip(double[] critical, UnitRootResult result) =>
        result is CointegrationResult { Trend: "Constant", Sample.Controls: [] }
            ? [critical[0] + (11 / Math.Pow(result.N - 1, 2)), .. critical[1..]]
            : critical;
}
