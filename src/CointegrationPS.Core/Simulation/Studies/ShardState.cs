namespace CointegrationPS.Simulation.Studies;

/// <summary>
/// A shard's share of a study and its progress. Shard s takes replications s, s + ShardCount, s + 2 ShardCount and so
/// on, of every design.
/// </summary>
internal sealed record ShardState(Study Study, int Shard, int ShardCount, Tally[] Tallies)
{
    /// <summary>The version of each algorithm behind the tallies.</summary>
    public required SortedDictionary<string, int> Algorithms { get; init; }

    public static ShardState Start(Study study, int shard, int shardCount) =>
        new(
            study,
            shard,
            shardCount,
            [.. study.Designs.Select(design => Tally.Empty(StudyCell.All(study, design).Length, study.Alphas.Length))]
        )
        {
            Algorithms = StudyAlgorithms.Of(study),
        };

    public int Quota() => (Study.Replications - Shard + ShardCount) / ShardCount;

    public long Remaining() => Tallies.Sum(tally => (long)Quota() - tally.Done);

    public int Replication(int position) => Shard + (position * ShardCount);
}
