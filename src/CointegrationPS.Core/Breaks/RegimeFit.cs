using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks;

/// <summary>A model fitted to some of its rows.</summary>
internal static class RegimeFit
{
    /// <summary>
    /// Without the breaks, impulses and controls that do not vary there; null if the rows cannot carry it.
    /// </summary>
    public static ModelFit? Of(ModelFit fit, Range rows, Work work)
    {
        if (rows.GetOffsetAndLength(fit.Sample.Length).Length == fit.Sample.Length)
        {
            return fit;
        }

        Sample part = fit.Sample.Slice(rows, withoutControls: control => Sample.IsConstant(control.Values));
        RegressionModel model = new(fit.Curve.Store().Model.Create(), TermBuilder.Within(part, fit.Model.Terms));
        ModelFit? own = IfPossible(() => new ModelFit(part, model, work));
        return own is { Curve.Converged: true } && part.Length >= ModelFit.ShortestFor(own.ParameterCount) ? own : null;
    }

    /// <summary>With these breaks as further terms; null if the data cannot carry them.</summary>
    public static ModelFit? WithBreaks(ModelFit fit, Change[] breaks, Work work)
    {
        TermChoice terms = fit.Model.Terms;
        terms = terms with
        {
            Breaks = [.. terms.Breaks, .. breaks.Select(change => fit.Sample.InstantAt(change.Row))],
            BreakIn = breaks
                .Select(change => change.BreakKind)
                .Concat(terms.Breaks.Select(_ => terms.BreakIn))
                .DefaultIfEmpty()
                .Max(),
        };
        return IfPossible(() => ModelFit.ForTesting(fit.Sample, fit.Model with { Terms = terms }, work));
    }

    /// <summary>From the slow movements, or else by least squares. Curve holds the slope at the mean of x.</summary>
    public static RegressionResult? Estimates(ModelFit? part, double alpha, Work work)
    {
        RegressionResult? By(Estimator estimator) =>
            IfPossible(() =>
                RegressionEstimation.Run(part!, new(estimator, alpha, At: [Vectors.Mean(part!.Sample.X)]), work)
            );
        return part is null ? null : (part.IsExact ? null : By(Estimator.LowFrequency)) ?? By(Estimator.LeastSquares);
    }

    public static T? IfPossible<T>(Func<T> fit)
        where T : class =>
        CointegrationException.Unless(
            [.. CointegrationException.LimitsOfData, ErrorId.InvalidTime, ErrorId.OutsideModelDomain],
            fit
        );
}
