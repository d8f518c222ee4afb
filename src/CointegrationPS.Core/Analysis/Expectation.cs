using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Analysis;

/// <summary>What Assert-Relation asks of a relation. A value that is missing meets no expectation.</summary>
internal sealed record Expectation(bool IsKnown, (double Low, double High)? Slope, double? MaximumHalfLife)
{
    /// <summary>The estimate, or an error that says what was expected, what was found, and since when.</summary>
    public RegressionResult Check(ModelFit fit, RelationEvidence evidence, EstimatorSettings? named, Work work)
    {
        (Sample data, double alpha) = (fit.Sample, evidence.Alpha);
        string relation = RelationOf(data);
        string span = $"from {data.TimeAt(0)} to {data.TimeAt(data.Length - 1)}";
        string? IfOutside(double low, double high, (double Value, double? Lower, double? Upper) found)
        {
            // A near miss needs more digits, or it would read as the bound.
            double miss = Math.Abs(1 - (Math.Clamp(found.Value, low, high) / found.Value));
            int digits = (int)Math.Clamp(2 - Math.Log10(miss), 3, 15);
            return found.Value >= low && found.Value <= high
                ? null
                : $"{span} it is {ShowEstimate(found.Value, found.Lower, found.Upper, alpha, digits)}";
        }

        DemandSteady(data, Freeze(data) ?? Unsteadiness(fit, evidence, span, work));

        // A plain fit would only describe a relation that is known but not shown, and give no interval.
        named ??= evidence.IsShown ? null : new(Estimator.LowFrequency, alpha);
        RegressionResult estimate = PlainFit.Or(named, fit, evidence, alpha, work);
        if (Slope is (double low, double high))
        {
            string? found =
                IsStraight(fit) && estimate.Slope is double slope
                    ? IfOutside(low, high, (slope, estimate.SlopeLower, estimate.SlopeUpper))
                    : $"the model has no one slope: {estimate.Equation}";

            Demand($"a slope of {Show(low, 10)} to {Show(high, 10)} in the {relation}", found);
        }

        if (MaximumHalfLife is double most)
        {
            HalfLives lives = HalfLives.Of(fit, alpha, work);
            string? found = lives.Estimate is double life
                ? IfOutside(0, most, (life, lives.Lower, lives.Upper))
                : $"{span} deviations outlast the series";

            Demand($"a half-life of at most {Show(most, 10)} points in the {relation}", found);
        }

        return estimate;
    }

    /// <summary>Fails if something was found instead.</summary>
    public static void DemandSteady(Sample data, string? foundInstead) =>
        Demand($"a steady {RelationOf(data)}", foundInstead);

    private static string RelationOf(Sample data) => $"relation of {data.Labels.YName} to {data.Labels.XName}";

    private static void Demand(string expected, string? foundInstead)
    {
        if (foundInstead is not null)
        {
            throw new CointegrationException(ErrorId.AssertionFailed, $"Expected {expected}, but {foundInstead}.");
        }
    }

    /// <summary>A frozen feed says nothing of today.</summary>
    private static string? Freeze(Sample data) =>
        data.Columns()[..2]
            .Select(column =>
                DataChecks.FrozenRun(column.Values, data.Length - 1) is Range run
                    ? $"{column.Name} has been frozen since {data.Times[run.Start]}"
                    : null
            )
            .FirstOrDefault(found => found is not null);

    /// <summary>A formula may be a line too, so it is the curve's values that tell.</summary>
    private static bool IsStraight(ModelFit fit)
    {
        double[] curve = Vectors.Centred(Array.ConvertAll(fit.Sample.X, fit.Curve.ValueAt));
        double whole = Vectors.SumOfSquares(curve);
        LeastSquares.Of([Vectors.Centred(fit.Sample.X)], curve.Length).Solve(curve);
        return Vectors.SumOfSquares(curve) <= 1e-12 * whole && fit.Terms.All(term => term.Kind != TermKind.SlopeBreak);
    }

    /// <summary>Null if there is none. A break hides the relation before it, so one is sought without it too.</summary>
    private string? Unsteadiness(ModelFit fit, RelationEvidence evidence, string span, Work work)
    {
        (Sample data, double alpha) = (fit.Sample, evidence.Alpha);

        DrawPlan plan = ChangeSearch.PlanFor(new(null, alpha), evidence.Seed) with { LargestAlpha = alpha };
        TimePoint? changed =
            IsKnown || evidence.Applies
                ? evidence.ChangedAt
                    ?? new ChangeSearch(fit, null, ChangeSearch.FewestSought, plan, alpha, work).ChangedAt
                : null;

        // Moves inside the narrow band of a peg are no change, however lasting.
        if (IsKnown && fit.Residuals.Max(Math.Abs) < Track.UsualLimit * Track.LeastKnownSpread(data))
        {
            return null;
        }

        string? departure = LatestDeparture.In(fit) is (int row, double z)
            ? $"{data.Labels.YName} has been far {(z < 0 ? "below" : "above")} the fit since {data.TimeAt(row)} "
                + $"(now by {Show(Math.Abs(z), 2)} standard deviations)"
            : null;
        string? history =
            changed is TimePoint time ? $"it changed about {data.AsOwn(time)}"
            : evidence.IsShown || IsKnown ? null
            : departure is null && RelationWords.Objection(evidence, data) is string objection
                ? $"none is shown {span}: {objection.TrimEnd('.')}"
            : $"none is shown {span} ({RelationWords.Phrase(evidence)})";
        return history is null || departure is null ? history ?? departure : $"{history}, and {departure}";
    }
}
