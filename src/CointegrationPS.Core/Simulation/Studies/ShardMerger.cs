using CointegrationPS.Foundation;

namespace CointegrationPS.Simulation.Studies;

internal static class ShardMerger
{
    /// <summary>
    /// Reads the checkpoints, and returns them only if they are each finished shard of one study exactly once.
    /// </summary>
    public static ShardState[] ReadAll(IReadOnlyList<string> paths)
    {
        (string Path, ShardState State)[] files = [.. paths.Select(path => (path, CheckpointFile.Read(path)))];
        (string firstPath, ShardState first) = files[0];
        foreach ((string path, ShardState state) in files)
        {
            string? difference = CheckpointFile.Difference(state.Study, first.Study)
                ?? (
                    state.ShardCount == first.ShardCount
                        ? null
                        : $"ShardCount is {state.ShardCount}, not {first.ShardCount}"
                );
            if (difference is not null)
            {
                throw Refusal($"'{path}' belongs to another study than '{firstPath}': there {difference}.");
            }

            if (StudyAlgorithms.Difference(state.Algorithms, first.Algorithms) is string changed)
            {
                throw Refusal(
                    $"'{path}' was made by another build than '{firstPath}': there {changed}. "
                        + "Run all shards with one release."
                );
            }

            if (state.Remaining() > 0)
            {
                throw Refusal(
                    $"shard {state.Shard} ('{path}') has {state.Remaining()} replications to go. "
                        + "Run it again to finish it."
                );
            }
        }

        if (files.GroupBy(file => file.State.Shard).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw Refusal(
                $"shard {repeated.Key} is given more than once: {ShowList(repeated.Select(file => $"'{file.Path}'"))}."
            );
        }

        string missing = ShowList(
            Enumerable
                .Range(1, first.ShardCount)
                .Except(files.Select(file => file.State.Shard))
                .Select(shard => $"{shard}")
        );
        return missing.Length == 0
            ? [.. files.Select(file => file.State)]
            : throw Refusal($"of {first.ShardCount} shards, these are missing: {missing}.");
    }

    private static CointegrationException Refusal(string reason) =>
        new(ErrorId.ShardMismatch, $"The shards cannot be merged: {reason}");
}
