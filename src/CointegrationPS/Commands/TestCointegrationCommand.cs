using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Cointegration")]
[OutputType(typeof(CointegrationResult))]
public sealed class TestCointegrationCommand : ModelCommand
{
    [Parameter, Choice(typeof(CointegrationTest))]
    public CointegrationTest Test { get; set; } = CointegrationTest.Combined;

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Number(Optional = true)]
    public double? LongRunBandwidth { get; set; }

    [Parameter, Choice(typeof(CointegrationMethod))]
    public CointegrationMethod? Method { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Draws { get; set; }

    [Parameter, Seed]
    public long? Seed { get; set; }

    private protected override bool AllowsNoConstant => true;

    private protected override bool SeeksBreak => Textbook?.Uses.Contains(nameof(BreakIn)) ?? false;

    /// <summary>A parameter that only a table's test has names that test, and the bootstrap replaces a table.</summary>
    private CointegrationTest Chosen =>
        Method == CointegrationMethod.Bootstrap
        && Test is CointegrationTest.EngleGranger or CointegrationTest.PhillipsOuliaris
            ? CointegrationTest.Combined
        : IsBound(nameof(Test)) || Method == CointegrationMethod.Bootstrap ? Test
        : LongRunBandwidth is not null ? CointegrationTest.PhillipsOuliaris
        : Lag is not null || Method is not null || Trend == Trend.None ? CointegrationTest.EngleGranger
        : Test;

    /// <summary>Null for the Combined test.</summary>
    private ICointegrationTest? Textbook =>
        Chosen == CointegrationTest.Combined
            ? null
            : (ICointegrationTest)Activator.CreateInstance(RunsAttribute.ClassOf(Chosen))!;

    private protected override void Begin()
    {
        base.Begin();
        Resampling.Validate(Draws ?? 1);
        Require.NotBoth(
            Textbook is not TableTest && Method == CointegrationMethod.Table,
            "-Method Table",
            $"-Test {Chosen}, which has no table"
        );
        Require.NotBoth(
            Textbook is not TableTest && Trend == Trend.None,
            $"-Test {Chosen}",
            "-Trend None (leave the constant out with -Formula 'b*x')"
        );
        WarnIfBound(Chosen != Test, "with -Method Bootstrap", nameof(Test));
        WarnIfBound(
            unused: true,
            $"with -Test {Chosen}",
            [.. new[] { nameof(Lag), nameof(LongRunBandwidth) }.Except(Textbook?.Uses ?? [])]
        );
    }

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);
        long seed = Textbook is TableTest ? SteadySeed(Seed) : SeedOf(Seed);
        CointegrationResult result = Textbook?.Run(fit, SettingsWith(seed), Work).Beside(EvidenceOf(fit, seed, Draws))
            ?? Combined(fit, seed);
        string? objection = result.Objection ?? RelationWords.Objection(result.Evidence!, sample);
        Emit(
            result,
            [
                .. new[] { objection }.OfType<string>(),
                .. Diagnosis.Notes(fit, Work, Textbook?.AllowsStationaryX ?? false),
            ]
        );
    }

    private CointegrationSettings SettingsWith(long seed) =>
        new(Alpha, Draws ?? Resampling.DefaultDraws, seed)
        {
            Lag = Lag,
            LongRunBandwidth = LongRunBandwidth,
            BreakIn = Terms.BreakIn,
            WithoutConstant = Trend == Trend.None,
        };

    private CointegrationResult Combined(ModelFit fit, long seed)
    {
        (RelationEvidence evidence, Scores? scores) = CarriedEvidence(seed, Draws) is RelationEvidence carried
            ? (carried, null)
            : new RelationInquiry(new(Draws, Alpha), seed, Work).Of([fit])[0];

        // Where the data cannot carry the test, drawing again raises the reason.
        scores ??= new CombinedTest(fit).Draw(
            new(evidence.Draws > 0 ? evidence.Draws : Resampling.DefaultDraws, seed),
            Work
        );
        return CointegrationResult.Of(fit, evidence, scores);
    }
}
