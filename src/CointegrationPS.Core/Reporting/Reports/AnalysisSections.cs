using System.Globalization;
using CointegrationPS.Analysis;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Specification;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting.Reports;

/// <summary>The parts of a report that describe analyses.</summary>
internal static class AnalysisSections
{
    public static void Summary(HtmlWriter page, AnalysisResult[] panel)
    {
        string counts = ShowList(
            panel
                .CountBy(result => result.SelectedModel ?? "")
                .OrderBy(count => (count.Key.Length == 0, -count.Value))
                .Select(count => $"{(count.Key.Length == 0 ? "none of those tried" : count.Key)} in {count.Value}")
        );
        page.Element(
            "p",
            $"Across {panel.Length} series, the simplest form not rejected is {counts}. "
                + "Not being rejected does not prove a form.",
            "verdict"
        );
        if (panel.Count(result => result.ResidualsLookNonstationary) is int wandering and > 0)
        {
            page.List(
                [
                    $"Caution: in {wandering} of them the residuals look nonstationary, "
                        + "so the relation may be spurious and the tests can say little.",
                ],
                "cautions"
            );
        }

        string[] models = [.. panel.SelectMany(result => result.Models).Select(model => model.Model).Distinct()];
        page.Table(
            ["Series", "Simplest form not rejected", .. models.Select(model => $"{model}: p (Holm)"), "Cautions about"],
            panel.Select(
                (result, index) =>
                    (TableCell[])
                        [
                            new TableCell(result.Group ?? $"Series {index + 1}", Section: index),
                            result.SelectedModel ?? "none",
                            .. models.Select(name =>
                                result.Models.FirstOrDefault(model => model.Model == name) is ModelAnalysis model
                                    ? new TableCell(
                                        $"{Show(model.PValue, 3)} ({Show(model.AdjustedPValue, 2)})",
                                        model.Reject
                                    )
                                    : "-"
                            ),
                            ShowList(
                                new[]
                                {
                                    result.XLooksStationary ? "x" : null,
                                    result.ResidualsLookNonstationary ? "residuals" : null,
                                    result.MethodsDisagree ? "tests" : null,
                                }.OfType<string>()
                            ),
                        ]
            )
        );
        page.Element(
            "p",
            "SNU bootstrap p-values; bold is a rejection. In brackets, "
                + "Holm's adjustment for testing that form in every series. "
                + "Cautions: x looks stationary; the residuals look nonstationary; the tests disagree.",
            "quiet"
        );
    }

    public static void Series(HtmlWriter page, AnalysisResult result, bool headed, Work work)
    {
        if (headed)
        {
            page.Element("h2", result.Group ?? "Series");
        }

        page.Element("p", VerdictWriter.Finding(result), "verdict");
        page.List(result.Cautions, "cautions");
        page.Element("p", ResultText.Heading(result), "quiet");
        page.Figures(ChartChooser.Options([result], work).Select(option => option.Draw()));

        page.Element("h3", "p-values (bold is a rejection; the first row decides)");
        page.Table(
            ["Test", .. result.Models.Select(model => model.Model)],
            result
                .Models.SelectMany(model => model.Tests)
                .GroupBy(entry => entry.Name)
                .Select(test =>
                    (TableCell[])
                        [
                            Capitalised(test.Key),
                            .. test.Select(entry => new TableCell(
                                entry.Test?.PValueText ?? "-",
                                entry.Test?.Reject ?? false
                            )),
                        ]
                )
        );

        page.Element("h3", "Coefficients (standard errors)");
        page.Definitions(
            result
                .Models.Select(model => model.Fit)
                .Select(fit =>
                    (
                        $"{fit.Model}, "
                            + (
                                fit.Estimator == nameof(Estimator.FullyModified)
                                    ? "fully modified"
                                    : "least squares, whose errors do not hold under endogeneity"
                            ),
                        string.Join(
                            ", ",
                            fit.ParameterNames.Select(
                                (name, i) =>
                                    $"{name}\u00A0=\u00A0{Show(fit.Coefficients[i], 5)}"
                                    + (fit.StandardErrors is null ? "" : $"\u00A0({Show(fit.StandardErrors[i], 3)})")
                            )
                        )
                    )
                )
        );

        page.Element("h3", "Checks and tuning");
        SpecificationResult?[] tuned =
        [
            result.Focus.SnuBootstrap,
            result.Focus.SnuSubsampling,
            result.Focus.Portmanteau,
        ];
        page.Definitions([
            .. ResultText.Checks(result),
            .. tuned
                .OfType<SpecificationResult>()
                .Select(test =>
                    test is KernelTestResult kernel
                        ? (
                            kernel.Method,
                            $"{ResultText.Calibration(kernel)}, "
                                + $"bandwidth {Show(kernel.Bandwidth!.Value)} ({kernel.BandwidthRule})"
                        )
                        : (test.Test, ResultText.Calibration(test))
                ),
        ]);
    }

    public static void Settings(HtmlWriter page, AnalysisResult[] results)
    {
        page.Element("h2", "Method and settings");
        page.Element(
            "p",
            "Each form is the null hypothesis of a test: y is that function of x plus stationary error. "
                + "One test, fixed in advance, decides: "
                + "the SNU statistic with a sieve bootstrap, whose level is known from simulation rather than "
                + "proof. The others are shown for comparison; "
                + "subsampling rejects true forms too often in short series. The plots show the least-squares "
                + "fits that were tested. A polynomial's coefficients b0, b1, ... multiply rising powers of x, "
                + "and their standard errors hold only if the form is right and the residuals are stationary."
        );
        page.Element("p", "To repeat the run, pipe the same data into:");
        foreach (string command in results.Select(result => Command(result.Settings)).Distinct())
        {
            page.Element("pre", command);
        }
    }

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    private static string Command(AnalysisSettings settings)
    {
        static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture);
        static string? Option(string name, IEnumerable<object?> values) =>
            string.Join(", ", values.OfType<object>()) is { Length: > 0 } list ? $"-{name} {list}" : null;
        string[] starts =
        [
            .. settings
                .Models.SelectMany(model => model.Start ?? [])
                .Select(start => $"'{start.Key}' = {Exact(start.Value)}")
                .Distinct(),
        ];

        // A formula that parses has no quote in it, so single quotes keep it text.
        string?[] options =
        [
            Option(
                "Model",
                settings
                    .Models.Where(model => model is { Degree: null, Formula: null })
                    .Select(model => model.Kind.ToString())
            ),
            Option("Degree", settings.Models.Select(model => (object?)model.Degree)),
            Option("Formula", settings.Models.Select(model => model.Formula is null ? null : $"'{model.Formula}'")),
            starts.Length > 0 ? $"-Start @{{ {string.Join("; ", starts)} }}" : null,
            settings.Terms.AsParameters() is { Length: > 0 } terms ? terms : null,
            settings.Bandwidth.Fixed is double h ? $"-Bandwidth {Exact(h)}" : null,
            Option("BandwidthRule", [settings.Bandwidth.Rule]),
            settings.Bandwidth.Exponent is double exponent ? $"-BandwidthExponent {Exact(exponent)}" : null,
            Option("BlockSize", [settings.BlockSize]),
            $"-Alpha {Exact(settings.Alpha)} -Draws {settings.Draws} -Seed {Exact(settings.Seed)}",
        ];
        return $"Invoke-CointegrationAnalysis {string.Join(' ', options.OfType<string>())}";
    }
}
