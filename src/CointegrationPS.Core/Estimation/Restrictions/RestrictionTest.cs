using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Estimation.Restrictions;

internal static class RestrictionTest
{
    private const int MostEquations = 500;

    public static RestrictionResult Run(RegressionResult fit, string[] restrictions)
    {
        string text = string.Join(", ", restrictions);
        Require.Within(
            text.Replace("==", "=").Count(mark => mark == '='),
            MostEquations,
            "equations",
            "A model has no more terms than that."
        );
        RestrictionParser parser = new([.. fit.ParameterNames], [.. Aliases(fit)]);
        LinearEquation[] equations = LinearEquation.Independent([.. restrictions.SelectMany(parser.Parse)], text);
        CoefficientDistribution law = fit.Law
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
                CoefficientDistribution.Wald(law.Mean(), law.CovarianceFactor(), combinations, values)
                / equations.Length,
            PValue = law.PValue(combinations, values),
            Alpha = fit.Alpha,
            Difference = difference,
            Lower = difference - down,
            Upper = difference + up,
            OwnNotes = [.. fit.OwnNotes, .. parser.Notes],
        };
    }

    /// <summary>
    /// A term also answers to the name that it prints as, and to its column's, with or without the logarithm that was
    /// taken of it.
    /// </summary>
    private static IEnumerable<(string Name, int Term)> Aliases(RegressionResult fit)
    {
        Control x = fit.Sample.Columns()[0];
        IEnumerable<(string, int)> OfCurve(string name) =>
            PolynomialModel.ColumnsOf(fit.Model, name).Select((column, power) => (column, power));
        int first = fit.FittedModel.Curve.Coefficients.Length;
        return
        [
            .. OfCurve(x.Name),
            .. OfCurve(x.OriginalName),
            .. fit
                .ParameterNames.Select((name, term) => (Label: TermBuilder.LabelOf(name, fit.Sample), term))
                .Where(term => !fit.ParameterNames.Contains(term.Label)),
            .. fit
                .FittedModel.Terms.Index()
                .Where(term => term.Item.Kind == TermKind.Control)
                .Select(term => (fit.Sample.Controls[term.Item.Control].OriginalName, first + term.Index)),
        ];
    }
}
