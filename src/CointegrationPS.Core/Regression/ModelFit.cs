using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Regression;

/// <summary>A model fitted to a whole sample by least squares: what all tests of that model start from.</summary>
internal sealed class ModelFit
{
    public const int ShortestForTests = 10;

    public ModelFit(Sample sample, RegressionModel model, Work work)
        : this(sample, model, TermBuilder.Build(sample, model.Terms), work) { }

    /// <summary>A fit that was made before.</summary>
    public ModelFit(Sample sample, RegressionModel model, FittedModel fitted)
    {
        // The data decide how many knots a spline has.
        model = fitted.Curve is SplineCurve spline
            ? model with
            {
                Curve = new SplineModel(spline.Knots.Length),
            }
            : model;
        (Sample, Model, Fitted) = (sample, model, fitted);
        ParameterNames = [.. model.Curve.ParameterNames, .. fitted.Terms.Select(term => term.Name)];
        Residuals = fitted.ResidualsOf(sample);
    }

    public ModelFit(Sample sample, RegressionModel model, LinearTerm[] terms, Work work)
        : this(sample, model, ByLeastSquares(sample, model.Curve, terms, work))
    {
        if (terms.Length > 0)
        {
            Collinearity.Refuse(Design(), this);
        }
    }

    public Sample Sample { get; }

    public RegressionModel Model { get; }

    public FittedModel Fitted { get; }

    public IFittedCurve Curve => Fitted.Curve;

    public LinearTerm[] Terms => Fitted.Terms;

    public double[] Residuals { get; }

    /// <summary>Those of the curve, then the terms.</summary>
    public string[] ParameterNames { get; }

    public int ParameterCount => ParameterNames.Length;

    public int CurveParameterCount => Model.Curve.ParameterNames.Count;

    /// <summary>The sample with y net of the terms, for whatever looks at y against x alone.</summary>
    public Sample Net => field ??= Fitted.NetOfTerms(Sample);

    public bool IsSpline => Curve is SplineCurve;

    public bool IsExact => Sample.IsRoundingNoise(Vectors.SumOfSquares(Residuals), Sample.Length);

    public string Equation => Fitted.Equation(Sample);

    /// <summary>The model in words, to complete "y is ...".</summary>
    public string Description =>
        $"{Model.Curve.Description} {Sample.Labels.XName}"
        + (Terms.Length == 0 ? "" : $" (with {Fitted.TermsInWords()})");

    /// <summary>A fit whose residuals can be tested.</summary>
    public static ModelFit ForTesting(Sample sample, RegressionModel model, Work work)
    {
        LinearTerm[] terms = TermBuilder.Build(sample, model.Terms);
        int parameters = model.Curve.ParameterNames.Count + terms.Length;
        sample.RequireUsable(
            ShortestFor(parameters),
            terms.Length == 0 ? "this test" : $"a test of {parameters} parameters"
        );
        ModelFit fit = new(sample, model, terms, work);
        if (!fit.Curve.Converged)
        {
            throw new CointegrationException(ErrorId.NotConverged, fit.Curve.Notes[0]);
        }

        return fit.IsExact
            ? throw new CointegrationException(
                ErrorId.ExactFit,
                $"The fit is exact ({fit.Equation}): its residuals are rounding noise, so nothing is left to test."
            )
            : fit;
    }

    public static int ShortestFor(int parameters) => Math.Max(ShortestForTests, parameters + 4);

    /// <summary>
    /// Any curve passes through the mean of y at each of a few values of x, so no test can find fault with it.
    /// </summary>
    public void RequireTestableX()
    {
        SplineModel.Refuse(Model.Curve, "test");
        int distinct = Sample.X.Distinct().Take(CurveParameterCount + 1).Count();
        if (distinct <= CurveParameterCount)
        {
            throw new CointegrationException(
                ErrorId.UndefinedStatistic,
                $"{Quote(Sample.Labels.XName)} has only {distinct} different values, too few for a form to be tested."
            );
        }
    }

    /// <summary>The model with other coefficients, those of the curve in its own coordinates.</summary>
    public FittedModel WithCoordinates(double[] all) =>
        new(
            Model.Curve.Restore(Curve.Store() with { Coordinates = all[..CurveParameterCount] }),
            Terms,
            all[CurveParameterCount..]
        );

    public ModelFit With(FittedModel estimate) => new(Sample, Model, estimate);

    public IRowRefitter CreateRefitter(int length, Work work) => new ModelRefitter(Curve, Terms, length, work);

    /// <summary>
    /// The directions in which the fit can move, a column for each parameter, over a run of any regressors' rows.
    /// </summary>
    public void FillDesign(Func<int, Span<double>> column, Regressors source, int firstRow, int rows)
    {
        Curve.FillGradient(column, source.X.AsSpan(firstRow, rows));
        FillTerms(column, source, firstRow);
    }

    public void FillTerms(Func<int, Span<double>> column, Regressors source, int firstRow)
    {
        for (int j = 0; j < Terms.Length; j++)
        {
            Terms[j].Fill(column(CurveParameterCount + j), source, firstRow);
        }
    }

    /// <summary>The factored design of the whole sample.</summary>
    public LeastSquares Design()
    {
        LeastSquares design = new(Sample.Length, ParameterCount);
        FillDesign(design.Column, Sample.Regressors, 0, Sample.Length);
        design.Factor();
        return design;
    }

    private static FittedModel ByLeastSquares(Sample sample, ICurveFamily family, LinearTerm[] terms, Work work)
    {
        int parameters = family.ParameterNames.Count + terms.Length;
        sample.RequireUsable(parameters + 2, $"a fit of {ShowCount(parameters, "parameter")}");
        if (terms.Length == 0)
        {
            return new(family.Fit(sample, null, work), [], []);
        }

        LeastSquares termFit = new(sample.Length, terms.Length);
        for (int j = 0; j < terms.Length; j++)
        {
            terms[j].Fill(termFit.Column(j), sample.Regressors);
        }

        termFit.Factor();
        IFittedCurve curve = family.Fit(sample, termFit, work);
        termFit.Solve(new FittedModel(curve, [], []).ResidualsOf(sample));
        return new FittedModel(curve, terms, [.. termFit.Coefficients]);
    }
}
