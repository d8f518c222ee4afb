using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Simulation.Studies;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "MonteCarlo")]
[OutputType(typeof(MonteCarloResult), typeof(MonteCarloReplication))]
public sealed class InvokeMonteCarloCommand : DesignGridCommand
{
    [Parameter, Choice(typeof(SpecificationTest[])), ValidateNotNullOrEmpty]
    public SpecificationTest[] Test { get; set; } = [default];

    [Parameter, Choice(typeof(TestMethod[])), ValidateNotNullOrEmpty]
    public TestMethod[] Method { get; set; } = [default];

    [Parameter, Choice(typeof(ResidualKind[])), ValidateNotNullOrEmpty]
    public ResidualKind[] Residual { get; set; } = [default];

    [Parameter, Choice(typeof(FitScope[])), ValidateNotNullOrEmpty]
    public FitScope[] FitScope { get; set; } = [default];

    [Parameter, Number, ValidateNotNullOrEmpty]
    public double[] BlockFactor { get; set; } = [];

    [Parameter, Number(Whole = true, Optional = true)]
    public int? BlockCount { get; set; }

    [Parameter]
    public SwitchParameter Thinned { get; set; }

    [Parameter, Number(Whole = true), ValidateNotNullOrEmpty]
    public int[] Lag { get; set; } = [];

    [Parameter, Number(Whole = true)]
    public int ArOrder { get; set; } = 1;

    [Parameter, Number, ValidateNotNullOrEmpty]
    public double[] Alpha { get; set; } = [0.05];

    [Parameter, Number(Optional = true)]
    public double? Bandwidth { get; set; }

    [Parameter, Choice(typeof(BandwidthRule))]
    public BandwidthRule? BandwidthRule { get; set; }

    [Parameter, Number(Optional = true)]
    public double? BandwidthExponent { get; set; }

    [Parameter, Number(Optional = true)]
    public double[]? BiasBlockFactor { get; set; }

    [Parameter]
    public SwitchParameter NoBiasCorrection { get; set; }

    [Parameter, Number(Optional = true)]
    public double[]? WeightRange { get; set; }

    [Parameter, Number(Whole = true)]
    public int Replications { get; set; } = 1000;

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = 199;

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    [Parameter]
    public SwitchParameter PerReplication { get; set; }

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? CheckpointPath { get; set; }

    [Parameter, Number(Whole = true)]
    public int Shard { get; set; } = 1;

    [Parameter, Number(Whole = true)]
    public int ShardCount { get; set; } = 1;

    [Parameter, Number(Whole = true, Optional = true)]
    public int? ThrottleLimit { get; set; }

    private protected override int? Threads => ThrottleLimit;

    private protected override void Begin()
    {
        Require.NotBoth(Thinned && BlockCount is not null, "-Thinned", "-BlockCount");
        if (ShardCount > 1 && (Seed is null || !IsBound(nameof(Shard))))
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                "-ShardCount needs -Shard, and a -Seed that is the same for every shard."
            );
        }

        IFormTest[] tests = Array.ConvertAll(Test, test => Catalogue.Create(test, new TestSettings()));
        bool kernel = tests.OfType<IStatistic>().Any();
        bool draws =
            (kernel && Method.Contains(TestMethod.Bootstrap))
            || tests.Any(test => test is ISelfCalibratedTest { World: not null });
        WarnIfBound(
            !kernel || !Method.Contains(TestMethod.Subsampling),
            "without subsampling",
            nameof(Residual),
            nameof(FitScope),
            nameof(BlockFactor),
            nameof(BlockCount),
            nameof(Thinned)
        );
        WarnIfBound(
            !kernel,
            "on these tests",
            nameof(Method),
            nameof(Bandwidth),
            nameof(BandwidthRule),
            nameof(BandwidthExponent)
        );
        WarnIfBound(!draws, "without the bootstrap", nameof(Draws));
        WarnIfBound(
            !Test.Contains(SpecificationTest.Mhm),
            "without -Test Mhm",
            nameof(BiasBlockFactor),
            nameof(NoBiasCorrection),
            nameof(WeightRange)
        );
        WarnIfBound(
            !Test.Contains(SpecificationTest.Portmanteau),
            "without -Test Portmanteau",
            nameof(Lag),
            nameof(ArOrder)
        );
    }

    private protected override void End()
    {
        if (Designs.Count == 0)
        {
            throw new CointegrationException(
                ErrorId.NoData,
                "No design was piped in. Pipe objects with properties such as Length, D and Correlation."
            );
        }

        // Running the same command again must resume, so a seed that was drawn is taken from the checkpoint.
        string? checkpoint = CheckpointPath is null ? null : FullPath(CheckpointPath);
        long seed = Seed
            ?? (File.Exists(checkpoint) ? CheckpointFile.Read(checkpoint).Study.Seed : RandomStream.DrawSeed());
        Study study = new([.. Designs], Replications, seed)
        {
            Tests = [.. Test.Distinct()],
            Methods = [.. Method.Distinct()],
            Residuals = [.. Residual.Distinct()],
            FitScopes = [.. FitScope.Distinct()],
            BlockFactors = BlockFactor,
            Lags = Lag,
            Alphas = Alpha,
            Bandwidth = new BandwidthChoice(Bandwidth, BandwidthRule, BandwidthExponent),
            Bias = Arguments.Bias(BiasBlockFactor, NoBiasCorrection),
            WeightRange = WeightRange,
            BlockCount = BlockCount,
            Thinned = Thinned,
            ArOrder = ArOrder,
            Draws = Draws,
            AsPublished = AsPublished,
            PerReplication = PerReplication,
        };
        ShardState state = StudyRunner.Run(study, Shard, ShardCount, checkpoint, Work, WriteWarning);
        if (state.Tallies.Sum(tally => tally.Undefined.Count(count => count > 0)) is int affected and > 0)
        {
            WriteWarning(
                $"In {ShowCount(affected, "cell")} the test was undefined for "
                    + "some replications, which are left out of the rate; see Undefined."
            );
        }

        Explain(() => [$"Used: Replications {Replications}, Seed {study.Seed}."]);
        WriteObject(StudyRows.From(state), enumerateCollection: true);
    }
}
