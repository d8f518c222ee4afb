using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Screening;

/// <summary>A second look at a pair that stands out, on the dates that its two series share.</summary>
/// <param name="Pair">Its name.</param>
/// <param name="Objection">Why it is no relation after all; null if it stands.</param>
/// <param name="Notes">The diagnosis of its series on those dates, and the objection.</param>
internal sealed record PairReview(string Pair, string? Objection, string[] Notes)
{
    /// <summary>Any of the pairs that may be mere trends could pass by chance, so they share the level.</summary>
    public static PairReview[] Of(int count, Func<int, Sample> dataOf, double alpha, Work work)
    {
        (PairReview[] reviews, bool[] mayBeTrends) = (new PairReview[count], new bool[count]);
        work.For("Reviewing", count, index =>
            (reviews[index], mayBeTrends[index]) = OfSeries(dataOf(index), work.Serial)
        );
        int[] inDoubt = [.. Enumerable.Range(0, count).Where(index => mayBeTrends[index])];
        work.For("Reviewing", inDoubt.Length, place =>
        {
            int index = inDoubt[place];
            ModelFit line = new(dataOf(index), new RegressionModel(new PolynomialModel(1)), work.Serial);
            RoleOfX role = new(line.Sample, TermChoice.None, alpha, work.Serial);
            if (!role.MattersBeyondTime(line, inDoubt.Length))
            {
                reviews[index] = reviews[index].With(RelationWords.Objection(Role.MereTrend, line.Sample)!);
            }
        });
        return reviews;
    }

    private static (PairReview, bool MayBeTrends) OfSeries(Sample data, Work work)
    {
        (string Name, Diagnosis Diagnosis)[] series =
        [
            .. data.Columns().Select(column => (column.Name, new Diagnosis(column.Values, data.Positions, work))),
        ];
        PairReview review = new(
            data.Labels.Group!,
            null,
            [.. series.Select(own => own.Diagnosis.Note(own.Name, data)).OfType<string>()]
        );
        return
            series
                .FirstOrDefault(own =>
                    ScreenedColumn.LooksStationary(own.Diagnosis) || own.Diagnosis.Outlier is not null
                )
                .Name
                is string odd
            ? (review.With($"On the dates that the two share, {Quote(odd)} looks stationary or has an outlier."), false)
            : (review, series.Any(own => own.Diagnosis.IsTrendStationary(StationarityCheck.ForSuspicion)));
    }

    private PairReview With(string objection) => this with { Objection = objection, Notes = [.. Notes, objection] };
}
