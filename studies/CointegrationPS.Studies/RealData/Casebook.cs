using System.Text.Json;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Studies.RealData;

/// <summary>Real series for which a textbook, a paper or economic logic gives an answer.</summary>
internal sealed record Casebook(
    string File,
    string X,
    string Y,
    string[] Controls,
    bool LogX,
    bool LogY,
    string Options,
    string Expected
)
{
    public ModelChoice[] Models =>
        Options.Length == 0
            ? [new()]
            : [.. Options.Split(' ')[1].Split(',').Select(name => new ModelChoice(Enum.Parse<ModelKind>(name)))];

    public static Casebook[] In(string folder) => [.. In(folder, ""), .. In(folder, "more/")];

    public Sample Read(string folder)
    {
        ReadOptions options = new()
        {
            XColumns = [X],
            YColumns = [Y],
            ControlColumns = Controls,
            LogX = LogX,
            LogY = LogY,
        };
        SeriesSource source = SeriesImport
            .FromTable(new FileFormat().Read(Path.Combine(folder, "cases", File), [X, Y], Work.SingleThreaded), options)
            .Sources[0];
        return SeriesCleaner.Clean(source.Read(), options);
    }

    private static IEnumerable<Casebook> In(string folder, string part) =>
        JsonSerializer
            .Deserialize<Casebook[]>(
                System.IO.File.ReadAllText(Path.Combine(folder, $"cases/{part}cases.json")),
                JsonSerializerOptions.Web
            )!
            .Select(entry => entry with { File = part + entry.File });
}
