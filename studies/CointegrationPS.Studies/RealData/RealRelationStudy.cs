using CointegrationPS.Breaks;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies.RealData;

/// <summary>The tests of a relation on real series with a known truth, steady or changing.</summary>
internal sealed class RealRelationStudy(Runner runner, RealSeries real)
{
    private readonly Transplants _transplants = new(real);

    public void Run()
    {
        foreach (string truth in (string[])["none", .. Transplants.Lines, "curve"])
        {
            Rows("tests", truth, ["combined", "Phillips-Ouliaris", "Engle-Granger"], (sample, seed) =>
            {
                ModelFit fit = Fit(sample, truth == "curve" ? 2 : 1);
                return
                [
                    Count(RelationStudy.IsShown(fit, seed)),
                    truth == "curve" ? double.NaN : Rejects(new PhillipsOuliarisTest(), fit, seed),
                    RelationStudy.ByEngleGranger(fit),
                ];
            });
        }

        foreach (string truth in Transplants.Lines)
        {
            Rows("fit", truth, ["has an interval", "which covers"], (sample, seed) =>
            {
                ModelFit fit = RelationStudy.WithSeasons(Fit(sample));
                RelationEvidence evidence = new RelationInquiry(new(null, Alpha), seed, Work.SingleThreaded).Of(fit);
                evidence = ChangeSearch.AddedTo(evidence, fit, Work.SingleThreaded);
                RegressionResult plain = PlainFit.Of(fit, evidence, Alpha, null, Work.SingleThreaded);
                return
                [
                    Count(!plain.IsDescription),
                    plain.IsDescription ? double.NaN : Count(plain.SlopeLower <= 1 && plain.SlopeUpper >= 1),
                ];
            });
        }

        foreach (string truth in (string[])["none", "line", .. Transplants.Changes])
        {
            Rows("rivals", truth, ["combined", "Phillips-Ouliaris", "Gregory-Hansen"], (sample, seed) =>
                [
                    Count(RelationStudy.IsShown(Fit(sample), seed)),
                    Rejects(new PhillipsOuliarisTest(), Fit(sample), seed),
                    Rejects(
                        new GregoryHansenTest(),
                        Fit(sample),
                        seed,
                        truth == "turn" ? BreakKind.Slope : BreakKind.Level
                    ),
                ]
            );
        }
    }

    private static double Rejects(ICointegrationTest test, ModelFit fit, long seed, BreakKind kind = BreakKind.Level) =>
        Count(test.Run(fit, new(Alpha, Draws, seed) { BreakIn = kind }, Work.SingleThreaded).Reject);

    private void Rows(string name, string truth, string[] columns, Func<Sample, long, double[]> measure)
    {
        foreach (string kind in Transplants.SixKinds.Concat(Transplants.FurtherKinds))
        {
            runner.Row($"{name} {truth} {kind}", columns, (random, seed) =>
                measure(_transplants.DrawChanging(kind, truth, random).Sample, seed)
            );
        }
    }
}
