using System.Management.Automation;
using CointegrationPS.Analysis;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Regression.Smoothing;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "CointegrationAnalysis")]
[OutputType(typeof(AnalysisResult), typeof(bool))]
public sealed class InvokeCointegrationAnalysisCommand : CandidatesCommand
{
    private readonly List<AnalysisResult> _results = [];

    [Parameter, Number(Optional = true)]
    public double? Bandwidth { get; set; }

    [Parameter, Choice(typeof(BandwidthRule))]
    public BandwidthRule? BandwidthRule { get; set; }

    [Parameter, Number(Optional = true)]
    public double? BandwidthExponent { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? BlockSize { get; set; }

    private protected override AnalysisSettings Settings =>
        base.Settings with
        {
            Bandwidth = new(Bandwidth, BandwidthRule, BandwidthExponent),
            BlockSize = BlockSize,
        };

    private protected override void Compute(Sample sample)
    {
        AnalysisResult result = new SeriesAnalysis(sample, Settings with { Terms = TermsFor(sample) }, Work).Run();
        if (BlockSize is not null && result.Focus is ModelAnalysis focus)
        {
            // A wrong block size must be an error now, and not when the result is printed.
            _ = new Comparison(focus, Work).SnuSubsampling;
        }

        _results.Add(result);
    }

    /// <summary>Nothing is written until every group is done, because the adjusted p-values need them all.</summary>
    private protected override void End()
    {
        base.End();
        AnalysisResult[] adjusted = AcrossGroups.Adjust(_results, Work);
        if (AcrossGroups.ChanceWarning(adjusted) is string warning)
        {
            WriteWarning(warning);
        }

        Warnings.WriteTogether(adjusted.Select(result => (result.Group, (IEnumerable<string>)result.Notes)));
        Array.ForEach(adjusted, Emit);
    }
}
