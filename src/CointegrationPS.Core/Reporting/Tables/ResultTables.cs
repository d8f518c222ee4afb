using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Reporting.Presentations;

namespace CointegrationPS.Reporting.Tables;

/// <summary>Results as flat rows, with the most useful columns first.</summary>
internal static class ResultTables
{
    public static IEnumerable<FlatRow> Rows(object item, TableKind kind)
    {
        Presentation? shown = item.GetType().Assembly == typeof(Result).Assembly ? Presentation.Of(item) : null;
        IEnumerable<FlatRow>? rows = kind switch
        {
            TableKind.Summary => shown is null ? null : [shown.Summary],
            TableKind.Tests => shown?.Tests?.OfType<TestResult>().Select(Test),
            TableKind.Coefficients => shown?.Coefficients,
            _ => shown?.Residuals,
        };
        return rows
            ?? throw new CointegrationException(
                ErrorId.UnsupportedInput,
                $"A {item.GetType().Name} has no table of {kind}. Every result has a Summary; "
                    + "analyses and tests have Tests; "
                    + "analyses, fits and tests of a model have Coefficients and Residuals."
            );
    }

    public static IEnumerable<FlatRow> Coefficients(
        RegressionResult fit,
        params (string Name, object Value)[] further
    ) =>
        fit.Terms.Select(term =>
        {
            FlatRow row = new FlatRow { { "Group", fit.Group }, { "Model", fit.Model } }.With(term);
            row.Add("Estimator", fit.Estimator);
            Array.ForEach(further, cell => row.Add(cell.Name, cell.Value));
            return row;
        });

    /// <summary>The z-score is in a given spread, or else in the residuals' standard deviation.</summary>
    public static IEnumerable<FlatRow> Residuals(
        Sample sample,
        string model,
        IReadOnlyList<double> residuals,
        double? spread = null
    )
    {
        spread ??= Vectors.StandardDeviation([.. residuals]);
        return residuals.Select(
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
                    { "ZScore", spread > 0 ? residual / spread : null },
                }
        );
    }

    private static FlatRow Test(TestResult test) =>
        new()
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
        };
}
