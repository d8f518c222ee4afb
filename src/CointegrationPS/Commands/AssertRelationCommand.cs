using System.Collections;
using System.Management.Automation;
using CointegrationPS.Analysis;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Regression;
using CointegrationPS.Screening;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsLifecycle.Assert, "Relation")]
[OutputType(typeof(PSObject), typeof(RegressionResult))]
public sealed class AssertRelationCommand : EstimatingCommand
{
    private readonly List<RegressionResult> _passed = [];
    private readonly List<string> _failures = [];
    private ErrorRecord[] _earlierErrors = [];

    /// <summary>Untyped, like the next, because a script goes on after a parameter that fails to bind.</summary>
    [Parameter]
    public object? Slope { get; set; }

    [Parameter]
    public object? MaximumHalfLife { get; set; }

    [Parameter]
    public SwitchParameter KnownRelation { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override bool ReliesOnModel => false;

    private Expectation Expected => field ??= new(KnownRelation, SlopeBounds(), LongestHalfLife());

    private IEnumerable<ErrorRecord> SessionErrors =>
        (GetVariableValue("global:Error") as IList ?? Array.Empty<object>()).OfType<ErrorRecord>();

    private protected override void Begin() =>
        OrStop(() =>
        {
            base.Begin();
            (_, _earlierErrors) = (Expected, [.. SessionErrors]);
        });

    private protected override void Receive(PSObject? input, bool isPiped) =>
        OrStop(() =>
        {
            // Beside other results, a null would be taken for a blank row.
            if (Arguments.Items(input).Any(item => Arguments.Unwrap(item) is null))
            {
                throw new CointegrationException(
                    ErrorId.NoData,
                    "Expected data or a result, but the input holds $null."
                );
            }

            base.Receive(input, isPiped);
        });

    private protected override void Compute(Sample sample)
    {
        MonitorResult? status = CarriedResult as MonitorResult;
        string? trouble = CarriedResult switch
        {
            MonitorResult { Trouble: string ofWatch } => $"its watch {ofWatch}",
            RelatedPair { HeldOutStatus: string held and not MonitorResult.Stable } =>
                $"after {sample.Times[^1]} its held-out points give {held}",
            _ => null,
        };
        Expectation.DemandSteady(sample, trouble);

        ModelFit fit = FitForTesting(sample);
        RelationEvidence evidence = EvidenceOf(fit, SteadySeed(Seed));
        Warnings.Write(
            sample.Labels.Group,
            [.. sample.Notes, .. evidence.IsSteady ? RelationWords.Notes(evidence, sample, "") : []]
        );
        Expectation expected = status?.KnownRelation == true ? Expected with { IsKnown = true } : Expected;
        _passed.Add(expected.Check(fit, evidence, Named, Work.Silent));
    }

    private protected override void GroupFailed(string group, CointegrationException failure) =>
        _failures.Add(InGroup(Printable(group), failure.Message));

    private protected override void End() =>
        OrStop(() =>
        {
            // A group that an earlier cmdlet of the pipeline could not deliver would else pass unseen.
            _failures.AddRange(
                SessionErrors
                    .Except(_earlierErrors)
                    .Where(error => error is { Exception: CointegrationException, TargetObject: string })
                    .Select(error => error.Exception.Message)
                    .Reverse()
            );
            if (HasData || _failures.Count == 0)
            {
                base.End();
            }

            if (_failures.Count > 0)
            {
                string count =
                    _failures.Count == 1
                        ? ""
                        : $"{_failures.Count} of {_failures.Count + _passed.Count} series fail.\n";
                throw new CointegrationException(ErrorId.AssertionFailed, count + string.Join('\n', _failures));
            }

            _passed.ForEach(PassThru ? Emit : ExplainSettings);
        });

    private static double[] Numbers(object? given) =>
        [.. Arguments.Items(given).Select(item => Arguments.TryNumber(item, out double number) ? number : double.NaN)];

    private static CointegrationException Invalid(string message) => new(ErrorId.InvalidArgument, message);

    private (double, double)? SlopeBounds() =>
        !IsBound(nameof(Slope)) ? null
        : Numbers(Slope) is [double low, double high] && low < high ? (low, high)
        : throw Invalid("-Slope must be two numbers, the lower first, such as 0.9, 1.1.");

    private double? LongestHalfLife() =>
        !IsBound(nameof(MaximumHalfLife)) ? null
        : Numbers(MaximumHalfLife) is [> 0 and double most] ? most
        : throw Invalid("-MaximumHalfLife must be one number of points, above 0.");

    private void OrStop(Action step)
    {
        try
        {
            step();
        }
        catch (CointegrationException failure)
        {
            throw new ScriptStop(ErrorRecords.From(failure), this);
        }
    }
}
