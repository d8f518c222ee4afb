using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Screening;

/// <summary>How a pair's line did on the points that its screen did not see.</summary>
/// <param name="all">The pair's points, those of the screen first.</param>
/// <param name="seen">How many those are.</param>
internal sealed class HoldOut(Sample all, int seen)
{
    private readonly ModelFit _line = new(all.Slice(..seen), new(new PolynomialModel(1)), Work.SingleThreaded);

    public Sample All => all;

    public Sample Later => all.Slice(seen..);

    public double[] Deviations => field ??= _line.Fitted.ResidualsOf(all);

    public double Share
    {
        get
        {
            double band = 2 * RelatedPair.StandardDeviationOf(_line.Residuals);
            return Deviations[seen..].Average(deviation => Math.Abs(deviation) <= band ? 1.0 : 0);
        }
    }

    /// <summary>That of a watch with the usual settings, at the last point.</summary>
    public string Status => field ??= Watched();

    private string Watched()
    {
        AlarmLevel level = new(seen, null, RelationEvidence.UsualLevel);
        Track track = new(_line, all, level, Track.UsualLimit, Work.SingleThreaded);
        return track.AlarmRow is not null ? "Alarm"
            : track.OutsideFrom(all.Length - 1) is not null ? "Outside"
            : "Stable";
    }
}
