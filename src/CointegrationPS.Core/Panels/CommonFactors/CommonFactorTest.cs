using CointegrationPS.Bootstrap;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace CointegrationPS.Panels.CommonFactors;

/// <summary>
/// The test of a relation apart from common I(1) factors, under one candidate. docs/many-series.md states it.
/// </summary>
internal sealed class CommonFactorTest
{
    /// <summary>With fewer, a series is too large a part of the panel's means.</summary>
    private const int FewestSeries = 4;

    private readonly FactorDesign _design;
    private readonly double _statistic;
    private readonly double _ofYAlone;
    private readonly Scores _scores;

    /// <summary>
    /// Minus the jackknife's p-value of no part for x. It takes the series to be independent apart from the factors,
    /// and the draws, in which x has no part, show by how much that flatters it.
    /// </summary>
    private readonly Scores _ofX;

    private CommonFactorTest(FactorDesign design, DrawPlan plan, Work work)
    {
        CipsStatistic observed = new(design);
        _design = design;
        (double[][] deviations, double[][] means) = observed.Pool(design.Observed);
        _statistic = observed.Of(deviations, means);
        _ofYAlone = observed.Of(Array.ConvertAll(design.Observed, member => member.Y), means);
        Resampling.RequireDefined([_statistic], design.Members[0].Fit);

        FactorWorld world = new(design, deviations, work);
        Func<RandomStream, double[]> CreateDraw()
        {
            CipsStatistic statistic = new(design);
            return random => [-statistic.Of(world.Draw(random)), EvidenceOfX(statistic)];
        }

        double[][] drawn = Resampling.ByStatistic(Resampling.Draw(plan, CreateDraw, work));
        (_scores, _ofX) = (new(-_statistic, drawn[0]), new(EvidenceOfX(observed), drawn[1]));
    }

    /// <summary>
    /// Under the simplest polynomial that shows a relation, or else the closest. Each is referred to the best of them
    /// in every draw. The series are by candidate.
    /// </summary>
    public static CommonFactorResult Run(
        Panel panel,
        CommonEffects[] candidates,
        FactorSettings settings,
        DrawPlan plan,
        double alpha,
        Work work
    )
    {
        FactorDesign Design(CommonEffects own)
        {
            FactorDesign first = new(panel, own, settings.CommonFactors, settings.Lag ?? FactorLags.Fewest);
            if (settings.Lag is not null || Obstacle(first) is not null)
            {
                return first;
            }

            // No series is lost for lags that the user did not ask for.
            return Enumerable
                .Range(FactorLags.Fewest, FactorLags.Choose(first, work))
                .Reverse()
                .Select(lags => new FactorDesign(panel, own, settings.CommonFactors, lags))
                .First(design => design.Members.Length == first.Members.Length);
        }

        FactorDesign[] designs = [.. candidates.Where(own => own.Fits[0].Curve.Degree > 0).Select(Design)];
        FactorDesign[] usable = Array.FindAll(designs, design => Obstacle(design) is null);
        string? obstacle =
            designs.Length == 0 ? "It needs a polynomial among the candidates."
            : panel.IsShared(member => member.X)
                ? $"All series share {Quote(panel.Members[0].Labels.XName)}, so its effect is itself a common factor."
            : usable.Length == 0 ? Obstacle(designs[0])
            : null;
        if (obstacle is not null)
        {
            throw new CointegrationException(ErrorId.TooFewPoints, obstacle);
        }

        CommonFactorTest[] tests = Array.ConvertAll(usable, design => new CommonFactorTest(design, plan, work));
        double[] best = Scores.Largest(tests.Select(test => test._scores.Standardised())).Drawn;
        CommonFactorResult[] results = Array.ConvertAll(tests, test => test.Result(panel, best, plan, alpha));
        return Array.Find(results, result => result.Reject) ?? results.MinBy(result => result.ResidualPValue)!;
    }

    private static string? Obstacle(FactorDesign design)
    {
        int fewest = Math.Max(FewestSeries, design.PooledCount + 2);
        int count = Math.Min(design.Members.Length, design.Estimates.Length);
        return design.Factors > design.PooledCount + 1
                ? $"The means of y and of {ShowCount(design.PooledCount, "regressor")} stand for at most "
                    + $"{design.PooledCount + 1} factors; lower -CommonFactors."
            : count < fewest
                ? $"It needs {fewest} series that share their dates and are long enough for the model with "
                    + $"{ShowCount(design.Lags, "lag")} and "
                    + $"{ShowCount(design.Factors, "factor")}, and there are {count}."
            : null;
    }

    /// <summary>From the estimates without each series in turn, which asks nothing of a series' own errors.</summary>
    private static CoefficientDistribution Jackknife(Matrix<double>[] products)
    {
        Matrix<double> total = products.Aggregate((sum, own) => sum + own);
        double[] all = CipsStatistic.Solve(total);
        (double[], double[][]) PseudoValue(Matrix<double> own) =>
            (
                [.. CipsStatistic.Solve(total - own).Zip(all, (rest, whole) => (products.Length - 1) * (whole - rest))],
                []
            );
        CoefficientDistribution mean = MeanGroup.MeanOf(Array.ConvertAll(products, PseudoValue), 0);
        return mean.Moved([.. all.Zip(mean.Mean(), (whole, centre) => whole - centre)]);
    }

    /// <summary>Noise can make an I(1) y pass, but then x lowers the statistic by over a standard deviation.</summary>
    private bool YReturnsAlone(double alpha) =>
        _scores.Reference.PValue(-_ofYAlone) <= alpha
        && _ofYAlone - _statistic < Vectors.StandardDeviation(_scores.Reference.Values);

    private double EvidenceOfX(CipsStatistic last) =>
        -Jackknife(last.Products).PValueOfZeros(Enumerable.Range(0, _design.Basis.Degree));

    private CommonFactorResult Result(Panel panel, double[] best, DrawPlan plan, double alpha)
    {
        Scores allowingForOthers = new(_scores.Standardised().Observed, best);
        CoefficientDistribution pooled = MeanGroup.Pooled(_design.Estimates, _design.Basis);
        (double slope, (double down, double up)) = (pooled.Mean()[0], pooled.Margins([1], alpha));

        // A line's slope is the whole part of x, so there the reported one must differ from 0 too.
        double ofSlope = _design.Basis.Degree == 1 ? pooled.PValueOfZeros([0]) : 0;
        (double ofX, bool returnsAlone) = (
            Math.Max(ofSlope, Math.Max(-_ofX.Observed, _ofX.PValue)),
            YReturnsAlone(alpha)
        );
        double ofOtherReasons = returnsAlone ? 1 : ofX;
        string tooShort = ShowList(
            panel
                .Members.Select(member => member.Labels.Group!)
                .Except(_design.Members.Select(member => member.Fit.Sample.Labels.Group!)),
            8
        );
        return new CommonFactorResult(panel.MeanSeries())
        {
            Test = "CIPS",
            Model = _design.Members[0].Fit.Model.Name,
            Method = "Bootstrap",
            Statistic = _statistic,
            PValue = Math.Max(allowingForOthers.PValue, ofOtherReasons),
            ResidualPValue = allowingForOthers.PValue,
            Alpha = alpha,
            CriticalValue =
                ofOtherReasons > alpha
                    ? null
                    : -_scores.Unstandardised(allowingForOthers.Reference.CriticalValues(alpha).High),
            Lag = _design.Lags,
            CommonFactors = _design.Factors,
            Slope = slope,
            SlopeLower = slope - down,
            SlopeUpper = slope + up,
            SlopePValue = ofX,
            YReturnsAlone = returnsAlone,
            Draws = allowingForOthers.Reference.Values.Length,
            Seed = plan.Seed,
            Claim = "no series has a long-run relation, even apart from common factors",
            OwnNotes =
                tooShort.Length == 0
                    ? []
                    :
                    [
                        "The test apart from common trends leaves out series that are too short or share "
                            + $"few dates: {tooShort}.",
                    ],
        };
    }
}
