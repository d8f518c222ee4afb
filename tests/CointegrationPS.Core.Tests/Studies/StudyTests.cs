using System.Text.Json;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;
using CointegrationPS.Simulation.Studies;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Tests.Studies;

public sealed class StudyTests : IDisposable
{
    private static readonly Study Small = new(
        [Design(60), Design(80, 0.3) with { Model = new(ModelKind.Exponential) }],
        25,
        9
    )
    {
        Tests = [SpecificationTest.Snu, SpecificationTest.Mhm, SpecificationTest.Portmanteau],
        Methods = [TestMethod.Subsampling, TestMethod.Bootstrap, TestMethod.Normal],
        Residuals = [ResidualKind.Parametric, ResidualKind.Nonparametric],
        Alphas = [0.05, 0.5],
        Draws = 19,
    };

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ThreadsShardsAndResumingChangeNothing(bool perReplication)
    {
        var study = Small with { PerReplication = perReplication };
        var expected = Rows(StudyRunner.Run(study, 1, 1, null, One));
        Assert.Equal(expected, Rows(StudyRunner.Run(study, 1, 1, null, Two)));
        Assert.Equal(expected, Rows(ShardMerger.ReadAll([Shard(study, 3, 3), Shard(study, 1, 3), Shard(study, 2, 3)])));

        Interrupt(study, InFolder("resumed"));
        Assert.InRange(CheckpointFile.Read(InFolder("resumed")).Remaining(), 1, 49);
        Assert.Equal(expected, Rows(StudyRunner.Run(study, 1, 1, InFolder("resumed"), Two)));
    }

    [Fact]
    public void StoppingTheDrawsEarlyChangesNoVerdict()
    {
        var study = Small with { Methods = [TestMethod.Bootstrap], Alphas = [0.1, 0.2], Draws = 49, Replications = 80 };
        var full = StudyRunner.Run(study with { PerReplication = true }, 1, 1, null, Two);
        Assert.Equal(
            full.Tallies.Select(tally => tally.Rejections),
            StudyRunner.Run(study, 1, 1, null, Two).Tallies.Select(tally => tally.Rejections)
        );
    }

    [Fact]
    public void MergingRefusesAnythingButEachFinishedShardOnce()
    {
        var (first, second) = (Shard(Small, 1, 2), Shard(Small, 2, 2));
        Refuses("ShardMismatch", () => ShardMerger.ReadAll([first]), "missing: 2");
        Refuses("ShardMismatch", () => ShardMerger.ReadAll([first, second, first]), "more than once");
        Refuses(
            "ShardMismatch",
            () => ShardMerger.ReadAll([first, Shard(Small with { Seed = 10 }, 2, 2)]),
            "Seed is 10, not 9"
        );
        Refuses("ShardMismatch", () => ShardMerger.ReadAll([first, Shard(Small, 2, 3)]), "ShardCount is 3");
        Interrupt(Small, InFolder("unfinished"));
        Refuses("ShardMismatch", () => ShardMerger.ReadAll([InFolder("unfinished")]), "to go");
    }

    [Theory]
    [InlineData("\"Done\":25", "\"Done\":24", "CheckpointDamaged")]
    [InlineData("}}\n", "", "CheckpointDamaged")]
    [InlineData("\"Format\"", "\"Other\"", "CheckpointDamaged")]
    [InlineData("\"Version\":2", "\"Version\":3", "CheckpointMismatch")]
    public void ABadCheckpointIsRefusedByNameAndLeftAlone(string from, string to, string id)
    {
        var path = Shard(Small, 1, 1);
        var text = File.ReadAllText(path).Replace(from, to);
        File.WriteAllText(path, text);
        Refuses(id, () => StudyRunner.Run(Small, 1, 1, path, One), path);
        Assert.Equal(text, File.ReadAllText(path));
    }

    [Fact]
    public void AnotherStudysCheckpointIsRefusedWithTheDifference() =>
        Refuses(
            "CheckpointMismatch",
            () =>
                StudyRunner.Run(
                    Small with
                    {
                        Designs = [Design(60, 0.2), Small.Designs[1]],
                    },
                    1,
                    1,
                    Shard(Small, 1, 1),
                    One
                ),
            "D is 0.1, not 0.2"
        );

    /// <summary>
    /// If this fails, the format or the random streams have changed, and users' checkpoints need a migration.
    /// </summary>
    [Fact]
    public void AStoredVersionOneCheckpointResumesToTheResultOfAFreshRun()
    {
        File.Copy(DataFile("checkpoint-v1.json"), InFolder("old"));
        var stored = CheckpointFile.Read(InFolder("old"));
        Assert.InRange(stored.Remaining(), 1, (stored.Study.Designs.Length * stored.Study.Replications) - 1);
        double[] Outcomes(string path) =>
            [
                .. StudyRunner
                    .Run(stored.Study, 1, 1, path, One)
                    .Tallies.SelectMany(tally => tally.Outcomes.SelectMany(values => values)),
            ];
        Close(Outcomes(null), Outcomes(InFolder("old")), 1e-9, 1e-9);
        Assert.Null(CheckpointFile.Difference(stored.Study, Small with { PerReplication = true, Replications = 4 }));
    }

    [Fact]
    public void AVersionOneShardMergesWithANewOneToTheReleasesResults()
    {
        var expected = File.ReadLines(DataFile("checkpoint-v1-merged.csv"))
            .Skip(1)
            .SelectMany(line => line.Split(',')[^2..])
            .Select(text => JsonSerializer.Deserialize<double>(text))
            .ToArray();
        var (first, second) = (DataFile("checkpoint-v1-shard-1.json"), DataFile("checkpoint-v1-shard-2.json"));
        foreach (var other in new[] { second, Shard(CheckpointFile.Read(first).Study, 2, 2) })
        {
            var rows = StudyRows.From(ShardMerger.ReadAll([first, other])).Cast<MonteCarloReplication>();
            Close(expected, [.. rows.SelectMany(row => new[] { row.Statistic.Value, row.PValue.Value })], 1e-9);
        }
    }

    [Fact]
    public void CountsOfAnotherAlgorithmAreNeitherResumedNorMerged()
    {
        var (first, second) = (Shard(Small, 1, 2), Shard(Small, 2, 2));
        var state = CheckpointFile.Read(second);
        Assert.Equal(["Mhm", "Portmanteau", "Series", "Sieve", "Snu", "Subsampling"], state.Algorithms.Keys);
        state.Algorithms["Sieve"] = 2;
        CheckpointFile.Write(second, state);
        Refuses("ShardMismatch", () => ShardMerger.ReadAll([first, second]), "Sieve has version 2, not 1");
        Refuses("CheckpointMismatch", () => StudyRunner.Run(Small, 2, 2, second, One), "Sieve has version 2, not 1");
    }

    [Fact]
    public void UndefinedReplicationsAreCountedAndLeftOutOfTheRate()
    {
        // A walk from zero often goes negative, where this curve is undefined.
        var design = Design(30) with { Drift = 1, Model = new(Formula: "a*sqrt(x)", Start: new() { ["a"] = 1 }) };
        var row = (MonteCarloResult)StudyRows.From(StudyRunner.Run(new([design], 60, 1), 1, 1, null, One)).Single();
        Assert.Equal(
            Enumerable.Range(1, 60).Count(r => Simulate(design with { Model = new() }, r).X.Min() < 0),
            row.Undefined
        );
        Assert.InRange(row.Undefined, 1, 59);
        Assert.Equal(row.Rejections / (60.0 - row.Undefined), row.RejectionRate);
    }

    private static string Rows(params ShardState[] shards) =>
        JsonSerializer.Serialize(StudyRows.From(shards).Cast<object>());

    private static void Interrupt(Study study, string path)
    {
        using var stop = new CancellationTokenSource();
        var work = new Work(1, (_, fraction) => (fraction > 0.55 ? stop : null)?.Cancel(), stop.Token);
        Assert.ThrowsAny<OperationCanceledException>(() => StudyRunner.Run(study, 1, 1, path, work));
    }

    private string InFolder(string name) => Path.Combine(_folder.FullName, name);

    private string Shard(Study study, int shard, int count)
    {
        var path = InFolder($"{study.Seed}-{shard}-{count}");
        StudyRunner.Run(study, shard, count, path, One);
        return path;
    }
}
