using CointegrationPS.Bootstrap;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>
/// The one way to the evidence on a relation: are the data of the right kind, do the residuals return, and has x a part
/// in that? docs/verdict.md states it.
/// </summary>
internal sealed class RelationInquiry(DrawSchedule schedule, long seed, Work work)
{
    private double Alpha => schedule.Alpha;

    public RelationEvidence Of(ModelFit fit) => Of([fit])[0].Evidence;

    /// <summary>Of several models of one sample. The scores are null where the data cannot carry the test.</summary>
    public (RelationEvidence Evidence, Scores? Scores)[] Of(ModelFit[] fits)
    {
        Omissions failures = new();
        Scores?[] scores = Draw(fits, failures);
        bool anyReturns = scores.Any(own => own?.PValue <= Alpha);
        bool restsOnOnePoint = anyReturns && RestsOnOnePoint(fits);
        RoleOfX role = new(fits[0].Sample, fits[0].Model.Terms, Alpha, work.Silent);
        RelationEvidence Judged(ModelFit fit, Scores? own)
        {
            RelationEvidence drawn = new(false, own?.PValue, Alpha, seed)
            {
                Draws = own?.Drawn.Length ?? 0,
                IsBorderline = own is not null && !schedule.IsSettled(own.PValue, own.Drawn.Length),
                Detail = own is null && failures.Reasons is [string first, ..] ? first : null,
            };
            return Decided(
                restsOnOnePoint
                    ? drawn with
                    {
                        Obstacle = Obstacle.RestsOnOnePoint,
                        Detail = AdditiveOutlier.Find(fits[^1])!.Objection(fit.Sample),
                    }
                    : drawn,
                fit,
                anyReturns || (own is not null && role.HasNothingToRelate) ? role : null
            );
        }

        return [.. fits.Zip(scores, (fit, own) => (Judged(fit, own), own))];
    }

    /// <summary>From a p-value of the residuals that the caller has drawn, as after a search for regimes.</summary>
    public RelationEvidence Given(ModelFit fit, double? ofResiduals) =>
        Decided(
            new(false, ofResiduals, Alpha, seed) { Draws = schedule.Usual },
            fit,
            ofResiduals <= Alpha ? new(fit.Sample, fit.Model.Terms, Alpha, work.Silent) : null
        );

    /// <summary>
    /// Any model may show a relation by chance, so each is referred to the best of them in every draw.
    /// </summary>
    public Scores?[] Draw(ModelFit[] fits, Omissions failures)
    {
        const string Part = "The test of a relation";
        CombinedTest?[] tests = Array.ConvertAll(fits, fit =>
            failures.Try(Part, () => new CombinedTest(FrozenStretch.RemovedFrom(fit, work.Silent)))
        );
        Scores?[] With(int draws)
        {
            Scores?[] scores = Array.ConvertAll(tests, test =>
                test is null ? null : failures.Try(Part, () => test.Draw(new(draws, seed), work))
            );
            Scores? best = scores.Any(own => own is not null) ? Scores.Largest(scores.OfType<Scores>()) : null;
            return Array.ConvertAll(scores, own => own is null ? null : new Scores(own.Observed, best!.Drawn));
        }

        return schedule.Run(With, scores =>
            scores.OfType<Scores>().MinBy(own => own.PValue) is not Scores least
            || schedule.IsSettled(least.PValue, least.Drawn.Length)
        );
    }

    private RelationEvidence Decided(RelationEvidence drawn, ModelFit fit, RoleOfX? role)
    {
        (Obstacle obstacle, string? detail) = Obstacles.Find(fit, work.Silent);
        if (obstacle != Obstacle.None || drawn.PValue is null || drawn.Obstacle != Obstacle.None)
        {
            return drawn with
            {
                PValue = drawn.PValue is null ? null : 1,
                IsBorderline = false,
                Obstacle =
                    obstacle != Obstacle.None ? obstacle
                    : drawn.PValue is null ? Obstacle.Untested
                    : drawn.Obstacle,
                Detail = detail ?? drawn.Detail,
            };
        }

        if (drawn.Returns && fit.Sample.Labels.SearchPValue is double ofSearch && ofSearch > Alpha)
        {
            return drawn with { PValue = ofSearch, IsBorderline = false, Obstacle = Obstacle.Searched };
        }

        (Role part, double ofPart) = role?.Judge(fit) ?? (Role.Needed, 0);
        double p = Math.Max(drawn.PValue.Value, ofPart);
        return drawn with { IsShown = p <= Alpha, PValue = p, Role = part };
    }

    /// <summary>At twice the level, so that a close case does not fall by losing any one point.</summary>
    private bool RestsOnOnePoint(ModelFit[] fits)
    {
        if (AdditiveOutlier.Find(fits[^1]) is not { IsLarge: true } outlier)
        {
            return false;
        }

        Data.Sample mended = outlier.RemovedFrom(fits[0].Sample);
        ModelFit[] refits =
        [
            .. fits.Select(fit =>
                    CointegrationException.IfDataAllow(() => ModelFit.ForTesting(mended, fit.Model, work.Silent))
                )
                .OfType<ModelFit>(),
        ];
        DrawSchedule lenient = schedule with { Alpha = Math.Min(0.99, 2 * Alpha) };
        return !new RelationInquiry(lenient, seed, work)
            .Draw(refits, new())
            .Any(scores => scores?.PValue <= lenient.Alpha);
    }
}
