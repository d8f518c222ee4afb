using System.Dynamic;
using System.Linq.Expressions;
using CointegrationPS.Cointegration;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Adaptive;

namespace CointegrationPS.Analysis;

/// <summary>
/// One candidate form: its fit and its tests. Form and Relation decide the outcome; a test that could not be run is
/// null.
/// </summary>
[Stored]
public sealed record ModelAnalysis : IHasRelation, IDynamicMetaObjectProvider
{
    /// <summary>
    /// The test of form has used up the level, so the low-frequency regression rejects alone only at Alpha over this.
    /// That adds at most a twenty-fifth to the size.
    /// </summary>
    private const double LongRunDivisor = 25;

    internal ModelAnalysis(ModelFit tested, RelationEvidence evidence, AnalysisSettings settings) =>
        (Tested, Evidence, Settings) = (tested, evidence, settings);

    public string? Group => Fit.Group;

    public string Model => Fit.Model;

    public string Equation => Fit.Equation;

    public RegressionResult Fit { get; internal init; } = null!;

    /// <summary>The adaptive test of the form. A spline has none.</summary>
    public AdaptiveResult? Form { get; internal init; }

    /// <summary>The bootstrap test of no relation, allowing for the other candidates.</summary>
    public CointegrationResult? Relation { get; internal init; }

    /// <summary>Of no next power of x in the slow movements.</summary>
    public double? LongRunPValue { get; internal init; }

    /// <summary>Whether the form counts as rejected, which takes a departure in the long run.</summary>
    public bool FormRejected =>
        LongRunPValue is null
            ? Form is { Reject: true }
            : Form is { Reject: true, ShortRunOnly: false } || IsPlainlyBent;

    /// <summary>The least-squares fit, which is the one that is tested.</summary>
    internal ModelFit Tested { get; private init; }

    /// <summary>Its own, or that of another candidate whose relation is one of this form too.</summary>
    internal RelationEvidence Evidence { get; init; }

    internal AnalysisSettings Settings { get; private init; }

    /// <summary>Whether more draws could well change the decision on its form.</summary>
    internal bool IsFormClose { get; init; }

    internal bool Survives => Tested.IsSpline || (Form is not null && !FormRejected);

    internal bool IsPlainlyBent => LongRunPValue <= Settings.Alpha / LongRunDivisor;

    /// <summary>The wider curve that speaks against the form.</summary>
    internal Rival Rival =>
        Form is { Reject: true, ShortRunOnly: false } ? Form.BestRival : Rival.Polynomial(Rival.NextPower(Tested));

    public override string ToString() =>
        $"{Model} (form {Form?.PValuePhrase ?? "untested"}, relation {Relation?.PValuePhrase ?? "untested"})";

    Relation IHasRelation.ToRelation() => Fit.RelationWith(Tested.Model.Terms);

    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) =>
        new OnRequest(parameter, this, Comparison.OfModel);
}
