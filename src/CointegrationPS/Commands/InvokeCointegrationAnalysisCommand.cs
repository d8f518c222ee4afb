using System.Collections;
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
public sealed class InvokeCointegrationAnalysisCommand : PairCommand
{
    private readonly List<AnalysisResult> _results = [];

    [Parameter, ValidateNotNullOrEmpty]
    public ModelKind[]? Model { get; set; }

    [Parameter, Number(Whole = true), ValidateNotNullOrEmpty]
    public int[]? Degree { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string[]? Formula { get; set; }

    [Parameter, ValidateNotNull]
    public IDictionary? Start { get; set; }

    [Parameter, Number(Optional = true)]
    public double? Bandwidth { get; set; }

    [Parameter]
    public BandwidthRule? BandwidthRule { get; set; }

    [Parameter, Number(Optional = true)]
    public double? BandwidthExponent { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? BlockSize { get; set; }

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = SieveBootstrap.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter, Number]
    public double Alpha { get; set; } = 0.05;

    private AnalysisSettings Settings =>
        field ??= new AnalysisSettings(
            Arguments.Models(Model ?? [], Degree ?? [], Formula ?? [], Start),
            new BandwidthChoice(Bandwidth, BandwidthRule, BandwidthExponent),
            BlockSize,
            Draws,
            Seed ?? RandomStream.DrawSeed(),
            Alpha
        );

    private protected override void Begin() => Settings.Validate();

    private protected override void Compute(Sample sample) =>
        _results.Add(new SeriesAnalysis(sample, Settings, Work).Run());

    /// <summary>Nothing is written until every group is done, because the adjusted p-values need them all.</summary>
    private protected override void End()
    {
        base.End();
        Array.ForEach(SeriesAnalysis.AdjustAcrossGroups(_results), Emit);
    }
}
