using CointegrationPS.Analysis;
using CointegrationPS.Breaks;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Estimation.Restrictions;
using CointegrationPS.Foundation;
using CointegrationPS.Panels;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Reporting.Presentations;
using CointegrationPS.Screening;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Reporting.Papers;

/// <summary>The columns of each kind of result.</summary>
internal static class PaperColumns
{
    private const string NoRelation = "no cointegration";
    private const string RightForm = "the form is right";
    private const string NoChange = "no change";
    private const string LaggedDifferences = "Lagged differences";

    public static PaperColumn Of(RegressionResult fit) =>
        new(fit.Sample, fit.Model, fit.Estimator, fit.Alpha)
        {
            Terms =
            [
                .. fit.IsSpline ? Slopes(fit) : [],
                .. Named(
                    fit.Terms.Where((_, place) => place >= fit.Knots.Count && !IsSeason(fit, place)),
                    fit.Model,
                    fit.Sample
                ),
            ],
            HasSeasons = fit.FittedModel.Terms.Any(term => term.Kind == TermKind.Season),
        };

    /// <summary>With its test of a relation, which a fit that version 1 saved lacks, and the half-life.</summary>
    public static PaperColumn Tested(RegressionResult fit, Work work)
    {
        RegressionModel model = new(fit.FittedModel.Curve.Store().Model.Create(), fit.ChosenTerms ?? TermChoice.None);
        ModelFit plain = new(fit.Sample, model, fit.FittedModel.Terms, work);
        RelationEvidence evidence = fit.Evidence
            ?? new RelationInquiry(new(null, fit.Alpha), RelationEvidence.UsualSeed, work).Of(plain);
        HalfLives? Lives() => CointegrationException.IfDataAllow(() => HalfLives.Of(plain, fit.Alpha, work));
        return Of(fit).Under(evidence, evidence.IsSteady ? Lives()?.Estimate : null);
    }

    public static IEnumerable<PaperColumn> Of(AnalysisResult analysis) =>
        analysis.Changed ? analysis.Regimes.Select(Of)
        : analysis.Focus is not ModelAnalysis focus
            ? [new(analysis.Sample, "", "", analysis.Alpha) { Caution = DoubtUnless(false) }]
        : analysis.Spline is RegressionResult spline
            ?
            [
                Of(focus, analysis.Evidence, null, false) with
                {
                    HalfLife = null,
                },
                Of(spline).Under(analysis.Evidence, analysis.HalfLife),
            ]
        : [Of(focus, analysis.Evidence, analysis.HalfLife, analysis.SupportedModel is not null)];

    public static PaperColumn Of(ModelAnalysis candidate, Work work) =>
        Of(candidate, candidate.Evidence, null, !candidate.FormRejected) with
        {
            HalfLife = Tested(candidate.Fit, work).HalfLife,
        };

    public static PaperColumn Of(RelationRegime regime) =>
        (regime.Fit is null ? new(regime.Sample, regime.Model, "", regime.Alpha) : Of(regime.Fit)).Under(
            regime.Own.Evidence,
            regime.HalfLife,
            (NoChange, regime.ChangePValue)
        );

    public static PaperColumn Of(ErrorCorrectionResult result)
    {
        static (string, TermEstimate) Speed(Adjustment row) =>
            (
                $"Adjustment of {row.Series}",
                new(row.Series, row.Speed, row.StandardError, (row.Speed - row.Lower, row.Upper - row.Speed))
            );
        return Of(result.Fit).Under(result.Fit.Evidence!, result.HalfLife) with
        {
            Speeds = result.IsSteady ? [.. result.Adjustments.Select(Speed)] : [],
            Figures = [(LaggedDifferences, $"{result.Lag}")],
        };
    }

    public static PaperColumn Of(RestrictionResult test, Work work)
    {
        PaperColumn fit = Tested(test.Fit, work);
        return fit with { PValues = [.. fit.PValues, (test.Restriction, test.PValue)] };
    }

    public static PaperColumn Of(TestResult test)
    {
        (string name, string claim) = test.Test switch
        {
            "Adf" => ("ADF", "a unit root"),
            "Kpss" => ("KPSS", "stationarity"),
            "Stability" => ("Stability", NoChange),
            "Snu" or "Mhm" => (test.Test.ToUpperInvariant(), RightForm),
            "Johansen" => ("Johansen trace", NoRelation),
            "CD" => ("CD", "no cross-section dependence"),
            _ => (test.Test, test is UnitRootResult or CommonFactorResult ? NoRelation : RightForm),
        };
        PaperColumn column = new(test.Sample, test.Model, "", test.Alpha)
        {
            Figures = [($"{name} statistic", PaperTable.Significant(test.Statistic))],
            PValues = [($"{claim} ({name})", test.PValue)],
            Seed = test.GetType().GetProperty(nameof(PaperColumn.Seed))?.GetValue(test) as long?,
        };
        return test is CointegrationResult { VectorNames: not null } system ? WithRelation(column, system) : column;
    }

    public static PaperColumn Of(RelatedPair pair)
    {
        Sample data = pair.Data();
        const string Line = nameof(Regression.Models.ModelKind.Linear);
        return new(data, Line, nameof(Estimator.LeastSquares), pair.Alpha)
        {
            Terms = Named([new("b0", pair.Intercept, null, null), new("b1", pair.Slope, null, null)], Line, data),
            PValues = [($"{NoRelation}, allowing for the search", pair.AdjustedPValue)],
            HalfLife = pair.Reject ? HalfLife(data, pair.HalfLife) : null,
            Seed = pair.Seed,
            Caution = DoubtUnless(pair.Reject),
        };
    }

    public static PaperColumn Of(
        PanelResult panel,
        string estimator,
        IReadOnlyList<TermEstimate> terms,
        bool isApartFromFactors
    )
    {
        bool isShown = panel.RelationShown || (isApartFromFactors && panel.RelationShownWithFactors);
        return new(panel.Sample, panel.Model, estimator, panel.Alpha)
        {
            Terms = Named(terms, panel.Model, panel.Sample),
            Points = panel.Members.Sum(member => member.N),
            Figures = [("Series", $"{panel.SeriesCount}")],
            PValues =
            [
                (NoRelation, panel.RelationPValue),
                ("none apart from common trends", panel.CommonFactorTest?.PValue),
                (RightForm, panel.RelationShown ? panel.Focus.FormPValue : null),
            ],
            Seed = panel.Seed,
            Caution = DoubtUnless(isShown, !(panel.RelationShown && panel.Focus.FormRejected)),
        };
    }

    private static PaperColumn Of(ModelAnalysis candidate, RelationEvidence evidence, double? halfLife, bool stands) =>
        Of(candidate.Fit).Under(evidence, halfLife, (RightForm, evidence.IsShown ? candidate.Form?.PValue : null)) with
        {
            Caution = DoubtUnless(evidence.IsShown, stands),
        };

    private static PaperColumn Under(
        this PaperColumn column,
        RelationEvidence evidence,
        double? halfLife,
        params (string, double?)[] further
    ) =>
        column with
        {
            PValues = [(NoRelation, evidence.PValue), .. further],
            HalfLife = evidence.IsSteady ? HalfLife(column.Sample, halfLife) : null,
            Seed = evidence.Seed,
            Caution = DoubtUnless(evidence.IsShown, evidence.IsSteady),
        };

    /// <summary>Johansen's vector is solved for y, so that it reads as the other columns do.</summary>
    private static PaperColumn WithRelation(PaperColumn column, CointegrationResult test)
    {
        IEnumerable<double> slopes = test.LongRun ?? test.Vector!.Skip(1).Select(weight => -weight);
        (string, string)[] rank = test.Rank is int found ? [("Rank", $"{found}")] : [];
        return column with
        {
            Estimator = test.Test,
            Terms =
            [
                .. test.VectorNames!.Skip(1)
                    .Zip(slopes, (name, slope) => (name, new TermEstimate(name, slope, null, null))),
            ],
            Figures = [.. column.Figures, .. rank, (LaggedDifferences, $"{test.Lag}")],
            Caution = DoubtUnless(test.RelationShown ?? test.Reject),
        };
    }

    private static PaperColumn.Doubt? DoubtUnless(bool isShown, bool formStands = true) =>
        !isShown ? PaperColumn.Doubt.NoRelation
        : formStands ? null
        : PaperColumn.Doubt.FormRejected;

    private static string HalfLife(Sample sample, double? points) =>
        points is null ? "beyond the sample" : ResultText.Duration(sample, points);

    /// <summary>A spline's heights are at other x in every column, but its slopes can be compared.</summary>
    private static IEnumerable<(string, TermEstimate)> Slopes(RegressionResult fit)
    {
        CurveAtMeans curve = new(fit.Sample, fit.FittedModel, fit.Law, fit.Alpha);
        double[] shares = [0.1, 0.5, 0.9];
        foreach ((double share, double x) in shares.Zip(Numerics.Vectors.Quantiles(fit.Sample.X, shares)))
        {
            (double slope, double[] gradient) = curve.SlopeAt(x);
            string name = $"{fit.Sample.Labels.XName}, slope at its {Show(100 * share)}th percentile";
            yield return (name, fit.Law?.Term(name, slope, gradient, fit.Alpha) ?? new(name, slope, null, null));
        }
    }

    private static bool IsSeason(RegressionResult fit, int place) =>
        fit.FittedModel.Terms.ElementAtOrDefault(place - fit.FittedModel.Curve.Coefficients.Length)?.Kind
        == TermKind.Season;

    /// <summary>A column that is called like another term, such as trend, keeps its coefficient's name too.</summary>
    private static (string, TermEstimate)[] Named(IEnumerable<TermEstimate> terms, string model, Sample sample)
    {
        (string Name, TermEstimate Term)[] named =
        [
            .. terms.Select(term =>
                (FitPresentation.ColumnOf(term, model, sample) ?? TermBuilder.LabelOf(term.Name, sample), term)
            ),
        ];
        bool Clashes((string Name, TermEstimate Term) own) =>
            own.Term.Name is not "b0" && own.Name != own.Term.Name && named.Count(other => other.Name == own.Name) > 1;
        return Array.ConvertAll(named, own => Clashes(own) ? ($"{own.Name} ({own.Term.Name})", own.Term) : own);
    }
}
