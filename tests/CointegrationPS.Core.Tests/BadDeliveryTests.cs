using System.Text;
using CointegrationPS.Data;
using CointegrationPS.Monitoring;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Tests.Support;
using Microsoft.VisualBasic.FileIO;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests;

/// <summary>
/// A feed that grows day by day and breaks on the way. The expected points are those that were written.
/// </summary>
[Trait("Kind", Slow)]
public sealed class BadDeliveryTests : IDisposable
{
    private const int History = 100;
    private const int Break = 130;
    private const int Length = 220;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory, ClassData(typeof(Seeds))]
    public void NoPointOrAlarmIsLostAndTheLogParses(int seed)
    {
        var random = Stream(seed);
        var (walk, u) = Pair(random, Length, 0, 0.5, _ => 0.5);
        double[] x = [.. walk.Select(value => Math.Round(200 + value, 2))];
        double[] y = [.. x.Select((value, n) => Math.Round((1.5 * value) + u[n] + (n >= Break ? 9 : 0), 2))];
        string Line(int n, double ownX, double ownY) =>
            FormattableString.Invariant($"{new DateTime(2001, 1, 1).AddDays(n):yyyy-MM-dd},{ownX},{ownY}");
        string True(int n) => Line(n, x[n], y[n]);
        static string Csv(IEnumerable<string> lines) => "Date,X,Y\n" + string.Join('\n', lines);
        string Cut(string text) => text[..^(1 + random.NextIndex(random.NextIndex(2) == 0 ? 5 : text.Length / 2))];

        var (statePath, logPath) = (Path.Join(_folder.FullName, "state.json"), Path.Join(_folder.FullName, "log.csv"));
        var first = new Watch(new(), One);
        first.Calibrate(
            [new(Parse(Csv(Enumerable.Range(0, History).Select(True)))[0], TermChoice.None, false)],
            new(new(), TermChoice.None, 0.05, 39, 1)
        );
        first.Changed.Write(statePath, overwrite: false);
        List<int> wholeRuns = [];
        for (var (run, held) = (0, History); held < Length; run++)
        {
            var upTo = Enumerable.Range(0, held).ToArray();
            var earlier = upTo[..(2 + random.NextIndex(held - 2))];
            var text = random.NextIndex(11) switch
            {
                0 => Cut(Csv(upTo.Select(True))),
                1 => Cut(Csv(Enumerable.Reverse(upTo).Select(True))),
                2 => Csv(earlier.Select(True)),
                3 => Csv(earlier.Select(n => Line(n, x[n], y[n] - (n >= Break ? 9 : 0.5)))),
                4 => Csv(earlier.Select(n => Line(n, x[n], y[n] / 2))),
                5 => Csv(upTo.Select(n => Line(n, y[n], x[n]))),
                6 => Csv([]),
                8 => Cut(Csv(Enumerable.Range(0, Math.Min(Length, held + 5)).Select(True))),
                7 => Csv(upTo.OrderBy(_ => random.NextUniform()).Select(True)),
                _ => Csv(Enumerable.Range(0, held = Math.Min(Length, held + 1 + random.NextIndex(12))).Select(True)),
            };

            var before = MonitorState.Read(statePath);
            var (watch, feed) = (new Watch(new() { ExpectsAll = true }, One), new Feed());
            watch.Try(() => feed.Groups.AddRange(Parse(text)));
            watch.Update(before, feed);
            watch.Changed?.Write(statePath, overwrite: true);

            var after = MonitorState.Read(statePath).Series.Single();
            Assert.Equal(x[..held], after.Points.X[..held]);
            Assert.Equal(y[..held], after.Points.Y[..held]);
            Assert.True(after.Points.X.Length >= before.Series[0].Points.X.Length);
            if (before.Series[0].AlarmTime is TimePoint alarm)
            {
                Assert.Equal((alarm, 1), (after.AlarmTime, watch.ExitCode));
            }

            var logged = File.Exists(logPath) ? new FileInfo(logPath).Length : 0;
            WatchLog.Append(logPath, watch, [$"Said \"é\",\nin run {run}."], One);
            if (random.NextIndex(3) > 0)
            {
                wholeRuns.Add(run);
                continue;
            }

            using var log = File.OpenWrite(logPath);
            log.SetLength(logged + random.NextIndex((int)(log.Length - logged)));
        }

        Assert.NotNull(MonitorState.Read(statePath).Series[0].AlarmTime);
        WatchLog.Append(logPath, first, [], One);
        var rows = Rows(logPath);
        Assert.Equal(("Checked", "ExitCode"), (rows[0][0], rows[0][^1]));
        Assert.All(wholeRuns, run =>
            Assert.Contains(rows, row =>
                row.Length == rows[0].Length && row[7].EndsWith($" in run {run}.", StringComparison.Ordinal)
            )
        );
    }

    /// <summary>By the runtime's strict reader, which throws at a misplaced quote.</summary>
    private static List<string[]> Rows(string path)
    {
        using var parser = new TextFieldParser(path, Encoding.UTF8) { Delimiters = [","] };
        List<string[]> rows = [];
        while (parser.ReadFields() is string[] row)
        {
            rows.Add(row);
        }

        return rows;
    }
}
