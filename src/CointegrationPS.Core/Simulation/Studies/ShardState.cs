namespace CointegrationPS.Simulation.Studies;

/// <summary>
/// A shard's share of a study and its progress. Shard s takes replications s, s + ShardCount, s + 2 ShardCount and so
/// on, of every design.
/// </summary>
internal sealed record ShardState(Study Study, int Shard, int ShardCount, Tally[] Tallies)
{
    public static ShardState Start(Study study, int shard, int shardCount) =>
        new(
            study,
            shard,
            shardCount,
            [
                .. study.Designs.Select(design =>
                    Tally.Empty(StudyCell.All(study, design.Length).Length, study.Alphas.Length)
                ),
            ]
        );

    public int Quota() => (Study.Replications - Shard + ShardCount) / ShardCount;

    public long Remaining() => Tallies.Sum(tally => (long)Quota() - tally.Done);

    public int Replication(int position) => Shard + (position * ShardCount);
}
