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
        Options.Length == 0 ? [new()] : [new(), new(ModelKind.Quadratic), new(ModelKind.Cubic)];

    public static Casebook[] In(string folder) =>
        JsonSerializer.Deserialize<Casebook[]>(
            System.IO.File.ReadAllText(Path.Combine(folder, "cases/cases.json")),
            JsonSerializerOptions.Web
        )!;

    public Sample Read(string folder)
    {
        ReadOptions options = new()
        {
            XColumn = X,
            YColumn = Y,
            ControlColumns = Controls,
            LogX = LogX,
            LogY = LogY,
        };
        SeriesSource source = SeriesImport
            .FromTable(new FileFormat().Read(Path.Combine(folder, "cases", File), [X, Y], Work.SingleThreaded), options)
            .Sources[0];
        return SeriesCleaner.Clean(source.Read(), options);
    }
}
