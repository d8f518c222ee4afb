using System.Diagnostics;
using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;

namespace CointegrationPS.Simulation.Studies;

/// <summary>Runs one shard of a study, resuming from its checkpoint and saving to it.</summary>
internal static class StudyRunner
{
    private static readonly TimeSpan BatchTime = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan SaveInterval = TimeSpan.FromSeconds(2);

    public static ShardState Run(
        Study study,
        int shard,
        int shardCount,
        string? checkpoint,
        Work work,
        Action<string>? warn = null
    )
    {
        Require.Between("Replications", study.Replications, 1, 100_000_000);
        Require.Between("ShardCount", shardCount, 1, study.Replications, context: ", the number of replications");
        Require.Between("Shard", shard, 1, shardCount);
        Array.ForEach(study.Alphas, Require.Level);
        Resampling.Validate(study.Draws);
        study.Bandwidth.Validate();
        DesignRunner[] runners = [.. study.Designs.Select(design => new DesignRunner(study, design, work))];

        bool resuming = File.Exists(checkpoint);
        ShardState state = resuming
            ? Resume(checkpoint!, study, shard, shardCount, warn)
            : ShardState.Start(study, shard, shardCount);
        long total = state.Remaining();
        Stopwatch sinceSave = Stopwatch.StartNew();
        TimeSpan interval = SaveInterval;
        void Save()
        {
            sinceSave.Restart();
            if (checkpoint is not null && total > 0)
            {
                CheckpointFile.Write(checkpoint, state);
            }

            // A large checkpoint is saved less often, so that saving stays a small share of the run.
            interval = TimeSpan.FromTicks(Math.Max(SaveInterval.Ticks, 20 * sinceSave.Elapsed.Ticks));
        }

        // The results are still in memory, and the next save may well succeed.
        void SaveOrWarn()
        {
            try
            {
                Save();
            }
            catch (CointegrationException failure)
            {
                warn?.Invoke($"{failure.Message} The study goes on; the checkpoint keeps its earlier state.");
            }
        }

        if (!resuming)
        {
            // A path that cannot be written should fail now, not after the work.
            Save();
        }

        try
        {
            foreach ((DesignRunner runner, Tally tally) in runners.Zip(state.Tallies))
            {
                int batch = work.Threads;
                while (tally.Done < state.Quota())
                {
                    long started = Stopwatch.GetTimestamp();
                    RunBatch(runner, state, tally, Math.Min(batch, state.Quota() - tally.Done), work);
                    batch *= Stopwatch.GetElapsedTime(started) < BatchTime && batch < 1 << 16 ? 2 : 1;
                    work.Report("Monte Carlo study", 1 - (state.Remaining() / (double)total));
                    if (sinceSave.Elapsed > interval)
                    {
                        SaveOrWarn();
                    }
                }
            }
        }
        finally
        {
            SaveOrWarn();
        }

        return state;
    }

    private static void RunBatch(DesignRunner runner, ShardState state, Tally tally, int count, Work work)
    {
        double[][] outcomes = new double[count][];
        work.Silent.For("Replications", count, i =>
            outcomes[i] = runner.Run(state.Replication(tally.Done + i), work.Serial)
        );
        Array.ForEach(outcomes, outcome => tally.Add(outcome, state.Study));
    }

    private static ShardState Resume(string path, Study study, int shard, int shardCount, Action<string>? warn)
    {
        ShardState stored = CheckpointFile.Read(path);
        CointegrationException Refusal(string reason) =>
            new(ErrorId.CheckpointMismatch, $"The checkpoint '{path}' {reason}. It was left as it is.");
        string? difference = CheckpointFile.Difference(stored.Study, study)
            ?? (
                (stored.Shard, stored.ShardCount) == (shard, shardCount)
                    ? null
                    : $"the shard is {stored.Shard} of {stored.ShardCount}, not {shard} of {shardCount}"
            );
        if (difference is not null)
        {
            throw Refusal($"belongs to another study, in which {difference}");
        }

        ShardState fresh = ShardState.Start(study, shard, shardCount);
        if (StudyAlgorithms.Difference(stored.Algorithms, fresh.Algorithms) is not string changed)
        {
            return stored;
        }

        if (stored.Algorithms.Any(used => used.Value > fresh.Algorithms.GetValueOrDefault(used.Key)))
        {
            throw Refusal($"was made by a later release, in which {changed}");
        }

        CheckpointFile.Write($"{path}.old", stored);
        warn?.Invoke(
            $"The checkpoint '{path}' was made by an earlier release, in which {changed}. "
                + $"Its replications are run again, and its counts are kept in '{path}.old'."
        );
        return fresh;
    }
}
