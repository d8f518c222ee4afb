using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Regression;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Stability;
using CointegrationPS.TimeSeries.Cointegration;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting.Tables;

/// <summary>Results as flat rows, with the most useful columns first.</summary>
internal static class ResultTables
{
    private static readonly string[] Leading =
    [
        "Group",
        "Test",
        "Model",
        "Method",
        "Status",
        "AlarmTime",
        "PValue",
        "Reject",
        "Statistic",
        "RejectionRate",
        "Equation",
    ];

    public static IEnumerable<FlatRow> Rows(object item, TableKind kind) =>
        (
            item.GetType().Assembly != typeof(Result).Assembly
                ? null
                : kind switch
                {
                    TableKind.Summary => [Summary(item)],
                    TableKind.Tests => Tests(item),
                    TableKind.Coefficients => Fits(item)?.SelectMany(fit => Coefficients(item, fit)),
                    _ => item is MonitorResult monitor
                        ? Residuals(monitor.Sample, monitor.Model, monitor.Residuals)
                        : Fits(item)
                            ?.SelectMany(fit => Residuals(fit.Result.Sample, fit.Result.Model, fit.Result.Residuals)),
                }
        )
        ?? throw new CointegrationException(
            ErrorId.UnsupportedInput,
            $"A {item.GetType().Name} has no table of {kind}. Every result has a Summary; "
                + "analyses and tests have Tests; "
                + "analyses, fits and tests of a model have Coefficients and Residuals."
        );

    private static FlatRow Summary(object item) =>
        item switch
        {
            AnalysisResult analysis => OfAnalysis(analysis),
            ModelAnalysis model => new()
            {
                { "Group", model.Group },
                { "Model", model.Model },
                { "FormPValue", model.Form?.PValue },
                { "RelationPValue", model.Relation?.PValue },
                { "Equation", model.Equation },
            },
            Sample sample => Described(new() { { "Group", sample.Labels.Group } }, sample),
            _ => new FlatRow().With(item, Leading),
        };

    private static FlatRow OfAnalysis(AnalysisResult analysis)
    {
        FlatRow row = new()
        {
            { "Group", analysis.Group },
            { "Outcome", analysis.Outcome },
            { "SupportedModel", analysis.SupportedModel },
            { "Equation", analysis.Supported?.Equation },
            { "HalfLife", analysis.HalfLife },
            { "TestedModel", analysis.Focus?.Model },
            { "FormPValue", analysis.Focus?.Form?.PValue },
            { "RelationPValue", analysis.Focus?.Relation?.PValue },
            { "Reason", analysis.Reason },
            { "NextSteps", string.Join("; ", analysis.NextSteps) },
        };
        Described(row, analysis.Sample);
        row.Add("Alpha", analysis.Alpha);
        row.Add("Seed", analysis.Seed);
        row.Add("Notes", analysis.Notes);
        return row;
    }

    private static FlatRow Described(FlatRow row, Sample sample)
    {
        row.Add("XName", sample.Labels.XName);
        row.Add("YName", sample.Y.Length > 0 ? sample.Labels.YName : null);
        row.Add("N", sample.Length);
        row.Add("From", sample.TimeAt(0).Value);
        row.Add("To", sample.TimeAt(sample.Length - 1).Value);
        return row;
    }

    private static IEnumerable<FlatRow>? Tests(object item)
    {
        static IEnumerable<TestResult?> OfModel(ModelAnalysis model) =>
            [model.Form, model.Relation, .. model.Comparison.Select(entry => entry.Test), model.Cointegration];
        IEnumerable<TestResult?>? tests = item switch
        {
            AnalysisResult analysis =>
            [
                .. analysis.Models.SelectMany(OfModel),
                analysis.UnitRoot,
                analysis.Stationarity,
            ],
            ModelAnalysis model => OfModel(model),
            TestResult test => [test],
            _ => null,
        };
        return tests
            ?.OfType<TestResult>()
            .Select(test => new FlatRow
            {
                { "Group", test.Group },
                { "Model", test.Model },
                { "Test", test.Test },
                { "Method", test.Method },
                { "PValue", test.PValue },
                { "Reject", test.Reject },
                { "Statistic", test.Statistic },
                { "Alpha", test.Alpha },
                { "PValueText", test.PValueText },
                { "N", test.N },
                { "NullHypothesis", test.NullHypothesis },
                { "Notes", new NoteCollection(test.OwnNotes) },
            });
    }

    private static IEnumerable<(RegressionResult Result, string? Regime)>? Fits(object item)
    {
        static RegressionResult Tested(ModelFit fit, double alpha) =>
            RegressionEstimation.Run(fit, new EstimatorSettings(Estimator.LeastSquares, alpha));
        IEnumerable<(RegressionResult? Result, string? Regime)>? fits = item switch
        {
            RegressionResult fit => [(fit, null)],
            AnalysisResult analysis => analysis.Models.Select(model => ((RegressionResult?)model.Fit, (string?)null)),
            ModelAnalysis model => [(model.Fit, null)],
            StabilityResult test => [(test.Before, "Before"), (test.After, "After")],
            SpecificationResult test => [(Tested(test.Fit, test.Alpha), null)],
            CointegrationResult test => [(Tested(test.Fit, test.Alpha), null)],
            _ => null,
        };
        return fits?.Where(fit => fit.Result is not null).Select(fit => (fit.Result!, fit.Regime));
    }

    private static IEnumerable<FlatRow> Coefficients(object item, (RegressionResult Result, string? Regime) fit)
    {
        foreach (TermEstimate term in fit.Result.Terms)
        {
            FlatRow row = new FlatRow { { "Group", fit.Result.Group }, { "Model", fit.Result.Model } }.With(term);
            row.Add("Estimator", fit.Result.Estimator);
            if (item is AnalysisResult analysis)
            {
                row.Add("Supported", analysis.SupportedModel == fit.Result.Model);
            }

            if (fit.Regime is not null)
            {
                row.Add("Regime", fit.Regime);
            }

            yield return row;
        }
    }

    private static IEnumerable<FlatRow> Residuals(Sample sample, string model, IReadOnlyList<double> residuals) =>
        residuals.Select(
            (residual, t) =>
                new FlatRow
                {
                    { "Group", sample.Labels.Group },
                    { "Model", model },
                    { "Time", sample.TimeAt(t).Value },
                    { "X", sample.X[t] },
                    { "Y", sample.Y[t] },
                    { "Fitted", sample.Y[t] - residual },
                    { "Residual", residual },
                }
        );
}
