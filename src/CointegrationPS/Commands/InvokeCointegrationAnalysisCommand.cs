using System.Management.Automation;
using CointegrationPS.Analysis;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Bootstrap;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "CointegrationAnalysis")]
[OutputType(typeof(AnalysisResult))]
public sealed class InvokeCointegrationAnalysisCommand : ModelCommand
{
    private readonly List<AnalysisResult> _results = [];

    // The analysis compares candidates, so its three ways to name a curve take lists.
    [Parameter, Choice(typeof(ModelKind[])), ValidateNotNullOrEmpty]
    public new ModelKind[]? Model { get; set; }

    [Parameter, Number(Whole = true), ValidateNotNullOrEmpty]
    public new int[]? Degree { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public new string[]? Formula { get; set; }

    [Parameter, Number(Optional = true)]
    public double? Bandwidth { get; set; }

    [Parameter, Choice(typeof(BandwidthRule))]
    public BandwidthRule? BandwidthRule { get; set; }

    [Parameter, Number(Optional = true)]
    public double? BandwidthExponent { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? BlockSize { get; set; }

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    private AnalysisSettings Settings =>
        field ??= new AnalysisSettings(
            Arguments.Models(Model ?? [], Degree ?? [], Formula ?? [], Start),
            new BandwidthChoice(Bandwidth, BandwidthRule, BandwidthExponent),
            BlockSize,
            Draws,
            Seed ?? RandomStream.DrawSeed(),
            Alpha
        )
        {
            Terms = Terms,
        };

    private protected override void Begin()
    {
        ValidateTerms();
        Settings.Validate();
    }

    private protected override void Compute(Sample sample) =>
        _results.Add(new SeriesAnalysis(sample, Settings, Work).Run());

    /// <summary>Nothing is written until every group is done, because the adjusted p-values need them all.</summary>
    private protected override void End()
    {
        base.End();
        Array.ForEach(SeriesAnalysis.AdjustAcrossGroups(_results), Emit);
    }
}
