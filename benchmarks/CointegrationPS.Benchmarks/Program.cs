using System.Diagnostics;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Simulation;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;
using Perfolizer.Horology;

namespace CointegrationPS.Benchmarks;

/// <summary>
/// Runs the kernel benchmarks, or with the argument "million" the million-point job, whose peak memory needs a process
/// of its own.
/// </summary>
internal static class Program
{
    public static Sample Series(int length) =>
        new SeriesGenerator(new SeriesDesign(length, new MemorySetting(0.1), new ModelChoice()), Work.SingleThreaded)
            .Generate(1, 1, Work.SingleThreaded)
            .Sample;

    private static void Main(string[] arguments)
    {
        if (arguments is ["million"])
        {
            Million();
            return;
        }

        Job job = Job
            .ShortRun.WithIterationTime(TimeInterval.FromMilliseconds(150))
            .WithToolchain(InProcessEmitToolchain.Instance);
        ManualConfig config = ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddLogger(NullLogger.Instance)
            .AddColumnProvider(BenchmarkDotNet.Columns.DefaultColumnProviders.Instance)
            .WithOptions(ConfigOptions.DisableLogFile);
        foreach (Summary summary in BenchmarkRunner.Run(typeof(Program).Assembly, config, arguments))
        {
            BenchmarkDotNet.Exporters.MarkdownExporter.Console.ExportToLog(summary, ConsoleLogger.Default);
        }
    }

    private static void Million()
    {
        Work work = new(Environment.ProcessorCount, null, CancellationToken.None);
        Stopwatch watch = Stopwatch.StartNew();
        void Lap(string step)
        {
            Console.WriteLine(
                $"N = 1,000,000, {step}: {watch.Elapsed.TotalSeconds:F1} s, "
                    + $"peak {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB"
            );
            watch.Restart();
        }

        Sample sample = Series(1_000_000);
        Lap("series");
        Bandwidth bandwidth = new BandwidthChoice().Resolve(sample, BandwidthRule.Lcv, work);
        Lap("LCV");
        new KernelTests(
            ModelFit.ForTesting(sample, new(new PolynomialModel(1)), Work.SingleThreaded),
            bandwidth,
            0.05,
            work
        ).BySubsampling(new SnuStatistic(), new BlockSettings(), null);
        Lap("SNU with subsampling");
    }
}
