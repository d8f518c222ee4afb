using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Systems;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>
/// The error-correction model as it forecasts: equations for the steps of x, of the random controls and last of the
/// deviation. y is the relation plus the deviation, which for a line is the same as an equation for y.
/// </summary>
internal sealed class CorrectionModel(
    Sample sample,
    FittedModel relation,
    DifferenceEquation[] equations,
    double[][] fixedSteps
)
{
    /// <summary>With the terms over the future too.</summary>
    public FittedModel Relation => relation;

    public DifferenceEquation[] Equations => equations;

    private DifferenceSystem System => field ??= new(equations, fixedSteps);

    /// <summary>x, every control, and the deviation from this model's relation.</summary>
    public double[][] LevelsOf(Sample other) => Levels(other, relation);

    public static CorrectionModel Fit(
        Sample sample,
        FittedModel relation,
        int[] series,
        Source[] sources,
        double[][] fixedSteps,
        int lags
    )
    {
        double[][] levels = Levels(sample, relation);
        return new(
            sample,
            relation,
            Array.ConvertAll(series, own => DifferenceEquation.Fit(levels, own, sources, fixedSteps, lags + 1)),
            fixedSteps
        );
    }

    /// <summary>A series like the one fitted, from a wild draw of its innovations.</summary>
    public Sample Draw(RandomStream random)
    {
        double[][] levels = LevelsOf(sample);
        System.Draw(levels, random);
        Regressors drawn = new(levels[0], levels[1..^1]);
        return new Sample(
            levels[0],
            [.. levels[^1].Select((deviation, t) => relation.ValueAt(drawn, t) + deviation)],
            sample.Labels,
            sample.Times
        )
        {
            Controls = [.. sample.Controls.Zip(drawn.Controls, (control, values) => control with { Values = values })],
            Calendar = sample.Calendar,
        };
    }

    private static double[][] Levels(Sample sample, FittedModel relation) =>
        [
            [.. sample.X],
            .. sample.Controls.Select(control => control.Values.ToArray()),
            relation.ResidualsOf(sample),
        ];
}
