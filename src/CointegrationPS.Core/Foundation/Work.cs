using System.Runtime.ExceptionServices;

namespace CointegrationPS.Foundation;

/// <summary>
/// Threads, cancellation and progress for one computation. Progress is reported on the creating thread only.
/// </summary>
internal sealed class Work(int threads, Action<string, double>? progress, CancellationToken token)
{
    private readonly int _owner = Environment.CurrentManagedThreadId;

    public static Work SingleThreaded { get; } = new(1, null, CancellationToken.None);

    /// <summary>For what a printout or a table asks for, when no command is there to stop it.</summary>
    public static Work OnAllCores { get; } = new(Environment.ProcessorCount, null, CancellationToken.None);

    public int Threads => threads;

    /// <summary>For use inside a parallel loop, so that parallelism never nests.</summary>
    public Work Serial => field ??= new Work(1, null, token);

    /// <summary>For a step of a larger job that reports its own progress.</summary>
    public Work Silent => field ??= new Work(threads, null, token);

    /// <summary>
    /// For one of several steps of a job: its progress counts as that from one share of the job to another.
    /// </summary>
    public Work Part(string job, double from, double to)
    {
        // A step may run several loops, and the job's progress must not go back with each.
        double furthest = 0;
        void Advance(string _, double fraction)
        {
            furthest = Math.Max(furthest, fraction);
            Report(job, double.Lerp(from, to, furthest));
        }

        return new Work(threads, Advance, token);
    }

    /// <summary>For one of several equal steps within such a stretch.</summary>
    public Work Part(string job, double from, double to, int index, int count) =>
        Part(job, double.Lerp(from, to, index / (double)count), double.Lerp(from, to, (index + 1.0) / count));

    public void ThrowIfCancelled() => token.ThrowIfCancellationRequested();

    public void Report(string activity, double fraction)
    {
        ThrowIfCancelled();
        if (progress is not null && Environment.CurrentManagedThreadId == _owner)
        {
            progress(activity, fraction);
        }
    }

    /// <summary>For a few steps that each use one thread, and report no progress.</summary>
    public TResult[] Map<T, TResult>(T[] items, Func<T, Work, TResult> compute)
    {
        TResult[] results = new TResult[items.Length];
        Silent.For("", items.Length, index => results[index] = compute(items[index], Serial));
        return results;
    }

    public void For(string activity, int count, Action<int> body) => For(activity, count, () => body);

    /// <summary>Runs every index once. Each thread makes its own body, which may therefore own scratch space.</summary>
    public void For(string activity, int count, Func<Action<int>> createBody)
    {
        int next = -1;
        int done = 0;
        ExceptionDispatchInfo? failure = null;

        int Claim() => Interlocked.Increment(ref next);

        void Drain()
        {
            try
            {
                Action<int>? body = null;
                for (int index = Claim(); index < count && failure is null; index = Claim())
                {
                    (body ??= createBody())(index);
                    Report(activity, Interlocked.Increment(ref done) / (double)count);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        ThrowIfCancelled();
        Task[] helpers =
        [
            .. Enumerable.Range(0, Math.Max(0, Math.Min(threads, count) - 1)).Select(_ => Task.Run(Drain)),
        ];
        Drain();
        Task.WaitAll(helpers, CancellationToken.None);
        failure?.Throw();
    }
}
