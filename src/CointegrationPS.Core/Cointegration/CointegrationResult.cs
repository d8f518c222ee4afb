using CointegrationPS.Bootstrap;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>
/// A test of whether there is a long-run relation at all. A value that its method does not use is null.
/// </summary>
[Stored]
public sealed record CointegrationResult : UnitRootResult
{
    internal CointegrationResult(ModelFit fit)
        : base(fit.Sample)
    {
        (Fit, Model) = (fit, fit.Model.Name);
        string regressors = ShowList(
            fit.Sample.Controls.Select(control => control.Name).Prepend(fit.Sample.Labels.XName)
        );
        Claim = $"{fit.Sample.Labels.YName} and {regressors} are not cointegrated";
    }

    /// <summary>Phillips and Ouliaris's coefficient statistic.</summary>
    public double? Za { get; internal init; }

    /// <summary>Their variance ratio.</summary>
    public double? Pu { get; internal init; }

    public double? LongRunBandwidth { get; internal init; }

    /// <summary>Johansen's test under each rank, from 0.</summary>
    public IReadOnlyList<RankTest>? Ranks { get; internal init; }

    /// <summary>The first rank that is not rejected.</summary>
    public int? Rank => Ranks?.TakeWhile(test => test.PValue <= Alpha).Count();

    /// <summary>The first relation: y, which has 1, x, the controls and any trend.</summary>
    public IReadOnlyList<double>? Vector { get; internal init; }

    /// <summary>Those of Vector, in its order. Loadings lacks the trend, and LongRun lacks y.</summary>
    public IReadOnlyList<string>? VectorNames =>
        (Vector ?? LongRun) is null
            ? null
            : new[] { Sample.Labels.YName, Sample.Labels.XName }
                .Concat(Sample.Controls.Where(control => !control.IsDeterministic).Select(control => control.Name))
                .Concat(Fit.Terms.Where(term => term.Kind == TermKind.Trend).Select(term => term.Name))
                .AsValues();

    /// <summary>How the steps of y, x and the controls respond to it.</summary>
    public IReadOnlyList<double>? Loadings { get; internal init; }

    /// <summary>In the bounds test, that of the last level of y.</summary>
    public double? TRatio { get; internal init; }

    public double? TRatioPValue { get; internal init; }

    /// <summary>The bounds test's long-run coefficients of x, the controls and any trend.</summary>
    public IReadOnlyList<double>? LongRun { get; internal init; }

    /// <summary>In Gregory and Hansen's test, the first time of the new regime.</summary>
    public object? BreakTime => BreakRow is int row ? Sample.TimeAt(row).Value : null;

    internal ModelFit Fit { get; private init; }

    internal int? BreakRow { get; init; }

    /// <summary>
    /// The module's one decision, whichever test this is. Null in a comparison that a report asked for.
    /// </summary>
    public bool? RelationShown => Evidence?.IsShown;

    internal RelationEvidence? Evidence { get; init; }

    /// <summary>Why a rejection shows no relation of y with x; null if nothing speaks against that.</summary>
    internal string? Objection { get; init; }

    private protected override string? Detail =>
        !Reject ? Objection
        : Objection is not null ? $"But that shows no relation between them. {Objection}"
        : BreakRow is int row
            ? $"The likeliest break is at {Sample.TimeAt(row)}. A steady relation passes this test "
                + "too; Get-RelationRegime says whether there was a change."
        : null;

    /// <summary>The Combined test, whose p-value and decision are those of the evidence.</summary>
    internal static CointegrationResult Of(ModelFit fit, RelationEvidence evidence, Scores scores)
    {
        CointegrationResult drawn = Drawn(
            nameof(CointegrationTest.Combined),
            fit,
            scores,
            new(evidence.Alpha, evidence.Draws, evidence.Seed)
        );
        return drawn with
        {
            PValue = evidence.PValue ?? 1,
            CriticalValue = evidence.IsShown == drawn.Reject ? drawn.CriticalValue : null,
            Evidence = evidence,
            Objection = evidence.IsShown ? null : RelationWords.Objection(evidence, fit.Sample),
        };
    }

    /// <summary>A textbook's test keeps its own numbers, and says where the evidence does not bear them out.</summary>
    internal CointegrationResult Beside(RelationEvidence evidence) =>
        this with
        {
            Evidence = evidence,
            Objection = Objection ?? (Reject && !evidence.IsShown ? RelationWords.Of(evidence, Sample) : null),
        };

    internal static CointegrationResult Drawn(
        string test,
        ModelFit fit,
        Scores scores,
        CointegrationSettings settings
    ) =>
        new(fit)
        {
            Test = test,
            Method = nameof(CointegrationMethod.Bootstrap),
            Statistic = scores.Observed,
            PValue = scores.PValue,
            Alpha = settings.Alpha,
            CriticalValue = scores.Reference.CriticalValues(settings.Alpha).High,
            Trend = TrendRegression.Of(fit.Model.Terms).ToString(),
            Draws = scores.Reference.Values.Length,
            Seed = settings.Seed,
            OwnNotes =
            [
                .. fit.Curve.Notes,
                .. DrawNotes.OnDraws(scores.Reference, settings.Alpha),
                .. DrawNotes.OnLength(fit.Sample.Length),
            ],
        };
}
