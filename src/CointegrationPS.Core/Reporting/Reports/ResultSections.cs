using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Stability;
using CointegrationPS.TimeSeries.Cointegration;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting.Reports;

/// <summary>The parts of a report that describe one test, fit or monitor.</summary>
internal static class ResultSections
{
    public static void Test(HtmlWriter page, TestResult test, Work work)
    {
        page.Element(
            "h2",
            InGroup(test.Group, $"{test.Test} test{(test.Model.Length > 0 ? $" of {test.Model}" : "")}")
        );
        page.Element("p", test.Conclusion, "verdict");
        if (test is SpecificationResult or CointegrationResult)
        {
            Figures(page, test, work);
        }

        if (test is StabilityResult { Reject: true } broken)
        {
            foreach (RegressionResult regime in new[] { broken.Before, broken.After }.OfType<RegressionResult>())
            {
                page.Element(
                    "h3",
                    $"{(regime == broken.Before ? "Before" : "After")}: {ResultText.Extent(regime.Sample)}"
                );
                Estimates(page, regime);
            }
        }

        Settings(page, test, nameof(test.Conclusion), nameof(test.PValue));
    }

    public static void Monitor(HtmlWriter page, MonitorResult monitor, Work work)
    {
        page.Element("h2", InGroup(monitor.Group, $"Monitor of {monitor.Model}"));
        page.Verdict(null, monitor.Summary, monitor.Status);
        Figures(page, monitor, work);
        Settings(page, monitor);
    }

    public static void Fit(HtmlWriter page, RegressionResult fit, Work work)
    {
        page.Element("h2", InGroup(fit.Group, $"{fit.Model} by {fit.Estimator}"));
        Estimates(page, fit);
        Figures(page, fit, work);
    }

    public static void Estimates(HtmlWriter page, RegressionResult fit)
    {
        page.Element("p", fit.Equation);
        page.Table(
            ["Term", .. FitText.Headers(fit)],
            fit.Terms.Select(term => (TableCell[])[term.Name, .. FitText.Cells(term)])
        );
        page.List(FitText.TurningPoints(fit), "notes");
    }

    private static void Figures(HtmlWriter page, Result result, Work work) =>
        page.Figures(ChartChooser.Options([result], work).Select(option => option.Draw()));

    /// <summary>Every number and setting that the result carries, so that none can be forgotten here.</summary>
    private static void Settings(HtmlWriter page, Result result, params string[] except)
    {
        static string Text(object value) =>
            value switch
            {
                DateTime date => TimePoint.FromDate(date).ToString(),
                double number => Show(number, 6),
                _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
            };

        page.Definitions(
            result
                .GetType()
                .GetProperties()
                .Where(property => !except.Contains(property.Name))
                .Select(property => (property.Name, Value: property.GetValue(result)))
                .Where(entry => entry.Value is ValueType or string { Length: > 0 })
                .Select(entry => (entry.Name, Text(entry.Value!)))
        );
    }
}
