using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Regression;

internal static class Collinearity
{
    /// <summary>The share of the scatter of a control's steps that rounding may leave unexplained.</summary>
    private const double Rounding = 0.02;

    /// <summary>A curve must also leave less than this share of what a line leaves.</summary>
    private const double OfLine = 0.3;

    /// <summary>As a control, a curve in x would be held still in a scenario, and drawn apart from x.</summary>
    public static void RefuseCurvesAsControls(Sample sample)
    {
        foreach (
            Control control in sample.Controls.Where(control =>
                sample.Length >= ModelFit.ShortestForTests && !control.IsDeterministic
            )
        )
        {
            double[] steps = Array.FindAll(Vectors.Differences(control.Values), step => step != 0);
            double drift = steps.Median();
            double scatter = steps.Select(step => Math.Abs(step - drift)).Median();
            double most = Math.Min(Rounding * scatter, OfLine * UsualStepLeft(control.Values, sample.X, []));
            foreach ((string option, double[][] terms) in Curves(sample.X))
            {
                if (UsualStepLeft(control.Values, sample.X, terms) < most)
                {
                    throw new CointegrationException(
                        ErrorId.SingularFit,
                        $"The control {Quote(control.Name)} is a function of {Quote(sample.Labels.XName)}, so it is "
                            + $"part of the curve and no series of its own. Leave it out, and give {option}."
                    );
                }
            }
        }
    }

    /// <summary>Names a term that the columns before it explain. A curve answers for its own parameters.</summary>
    public static void Refuse(LeastSquares design, ModelFit fit, string where = "on these data")
    {
        int column = design.DependentColumns.FirstOrDefault(index => index >= fit.CurveParameterCount, -1);
        if (column < 0 || column >= fit.ParameterCount)
        {
            return;
        }

        string Name(int index) =>
            index < fit.CurveParameterCount
                ? $"the curve in {Quote(fit.Sample.Labels.XName)}"
                : Quote(fit.ParameterNames[index]);
        string sources = ShowList(design.SourcesOf(column).Select(Name).Distinct());
        throw new CointegrationException(
            ErrorId.SingularFit,
            sources.Length == 0
                ? $"The term {Name(column)} is zero throughout {where}; leave it out."
                : $"The term {Name(column)} is collinear with {sources} {where}, "
                    + "so their effects cannot be told apart. Leave one out."
        );
    }

    private static IEnumerable<(string Option, double[][] Terms)> Curves(double[] x)
    {
        double[] Power(int degree) => Array.ConvertAll(Vectors.Standardised(x), value => Math.Pow(value, degree));
        (string, double[][]) Formula(string term, Converter<double, double> curve) =>
            ($"-Formula 'a + b*x + c*{term}'", [Array.ConvertAll(x, curve)]);

        // Over a narrow range a polynomial passes for any of the others, and serves as well.
        yield return ("-Model Quadratic", [Power(2)]);
        yield return Formula("log(x)", Math.Log);
        yield return Formula("sqrt(x)", Math.Sqrt);
        yield return Formula("x^(-1)", value => 1 / value);
        yield return Formula("exp(x)", Math.Exp);
        yield return Formula("abs(x)", Math.Abs);
        yield return ("-Model Cubic", [Power(2), Power(3)]);
        yield return ("-Degree 4", [Power(2), Power(3), Power(4)]);
    }

    /// <summary>
    /// The median step of a control's residuals on a line and further terms, where it moves. Their size would not do:
    /// any curve explains most of two series that explode together.
    /// </summary>
    private static double UsualStepLeft(double[] control, double[] x, double[][] terms)
    {
        if (!terms.All(term => term.All(double.IsFinite)))
        {
            return double.NaN;
        }

        double[] residuals = Vectors.Centred(control);
        LeastSquares.Of([.. terms.Prepend(x).Select(term => Vectors.Standardised(term))], x.Length).Solve(residuals);
        return Vectors.Differences(residuals).Where((_, t) => control[t + 1] != control[t]).Select(Math.Abs).Median();
    }
}
