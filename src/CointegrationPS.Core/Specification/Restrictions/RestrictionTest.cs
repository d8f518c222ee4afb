using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Relation;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Specification.Restrictions;

internal static class RestrictionTest
{
    /// <summary>The test draws nothing, so the draws behind its caution must not change from run to run.</summary>
    private const long CautionSeed = 1;

    /// <summary>With a caution if the data show no relation, where they are long enough to ask.</summary>
    public static RestrictionResult Run(ModelFit fit, EstimatorSettings estimator, string[] restrictions, Work work)
    {
        RestrictionResult result = Run(RegressionEstimation.Run(fit, estimator, work), restrictions);
        try
        {
            (_, string[] cautions) = RelationCheck.Of(fit, CautionSeed, "there may be none to restrict.", work);
            return result with { OwnNotes = [.. result.OwnNotes, .. cautions] };
        }
        catch (CointegrationException failure) when (failure.IsLimitOfData)
        {
            return result;
        }
    }

    public static RestrictionResult Run(RegressionResult fit, string[] restrictions)
    {
        string text = string.Join(", ", restrictions);
        LinearEquation[] equations = LinearEquation.Independent(
            [.. restrictions.SelectMany(new RestrictionParser([.. fit.ParameterNames]).Parse)],
            text
        );
        CoefficientLaw law = fit.Law
            ?? throw new CointegrationException(
                ErrorId.SingularFit,
                $"These data do not identify the parameters of {Quote(fit.Model)}, so no restriction can be tested."
            );
        double[][] ofCoefficients = fit.FittedModel.CoefficientWeights();
        double[] InCoordinates(LinearEquation equation) =>
            [
                .. ofCoefficients.Select(
                    (_, coordinate) =>
                        equation.Weights.Zip(ofCoefficients, (weight, row) => weight * row[coordinate]).Sum()
                ),
            ];
        double[][] combinations = Array.ConvertAll(equations, InCoordinates);
        double[] values = Array.ConvertAll(equations, equation => equation.Value);

        double? difference = equations.Length == 1 ? Vectors.Dot(combinations[0], law.Mean()) - values[0] : null;
        (double down, double up) = law.Margins(combinations[0], fit.Alpha);
        return new RestrictionResult(fit)
        {
            Test = "Restriction",
            Model = fit.Model,
            Method = fit.Estimator,
            Restriction = text,
            Claim = Printable(text),
            DegreesOfFreedom = equations.Length,
            Statistic =
                CoefficientLaw.Wald(law.Mean(), law.CovarianceFactor(), combinations, values) / equations.Length,
            PValue = law.PValue(combinations, values),
            Alpha = fit.Alpha,
            Difference = difference,
            Lower = difference - down,
            Upper = difference + up,
            OwnNotes = fit.OwnNotes,
        };
    }
}
