using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Panels.CommonFactors;

/// <summary>
/// The panel without a relation, even apart from its factors. The changes of each regressor and of each error are
/// AR(1), and a date's innovations get one sign in every series, so that the factors need no model.
/// </summary>
internal sealed class FactorWorld
{
    private readonly FactorDesign _design;

    /// <summary>By series: x, each control (null if it is not drawn), and the error.</summary>
    private readonly (Walk X, Walk?[] Controls, Walk Error)[] _walks;

    public FactorWorld(FactorDesign design, double[][] deviations, Work work)
    {
        _design = design;
        double[][] errors = ErrorSteps(design);

        // A series' own drift may be chance, and would make the test reject too often. That of the panel is a factor's.
        double drift = CommonDrift(design, deviations);
        (Walk, Walk?[], Walk) Walks(FactorDesign.Member member, double[] errorSteps)
        {
            Walk OfRegressor(double[] levels)
            {
                double[] steps = Vectors.Differences(levels);
                double[] random = LessOwnTerms(member, steps);
                Vectors.AddScaled(steps, -1, random);
                return new(levels[0], steps, random, work);
            }

            Sample sample = member.Fit.Sample;
            return (
                OfRegressor(sample.X),
                Array.ConvertAll(sample.Controls, control =>
                    design.IsPooled(control) ? OfRegressor(control.Values) : null
                ),
                new(
                    0,
                    [.. member.Places.Zip(member.Places.Skip(1), (from, to) => drift * (to - from))],
                    LessOwnTerms(member, errorSteps),
                    work
                )
            );
        }

        _walks = [.. design.Members.Zip(errors, Walks)];
    }

    /// <summary>The statistic is the same whatever the pooled coefficients are, so y is the error alone.</summary>
    public (Regressors Regressors, double[] Y)[] Draw(RandomStream random)
    {
        double[] ofDates = new double[_design.Dates];
        random.FillSigns(ofDates);
        (Regressors, double[]) Series(FactorDesign.Member member, (Walk X, Walk?[] Controls, Walk Error) walks)
        {
            double[] signs = new double[member.Length - 1];
            DateSigns.Pick(ofDates, member.Places, signs);
            double[][] controls =
            [
                .. walks.Controls.Zip(member.Fit.Sample.Controls, (walk, control) =>
                    walk?.Draw(signs) ?? control.Values
                ),
            ];
            return (new Regressors(walks.X.Draw(signs), controls), walks.Error.Draw(signs));
        }

        return [.. _design.Members.Zip(_walks, Series)];
    }

    /// <summary>That of the mean deviation, less the part that is chance, which each draw adds anew.</summary>
    private static double CommonDrift(FactorDesign design, double[][] deviations)
    {
        double[] steps = Vectors.Differences(design.Mean(deviations));
        double mean = Vectors.Mean(steps);
        double chance = Vectors.SumOfSquares(Vectors.Centred(steps)) / steps.Length / steps.Length;
        return Math.CopySign(Math.Sqrt(Math.Max(0, (mean * mean) - chance)), mean);
    }

    /// <summary>The changes of y less their pooled regression on those of the pooled columns.</summary>
    private static double[][] ErrorSteps(FactorDesign design)
    {
        double[][] Steps(FactorDesign.Member member) =>
            [
                .. design
                    .Pooled(member, member.Fit.Sample.Regressors)
                    .Append(member.Fit.Sample.Y)
                    .Select(levels => Vectors.Differences(levels ?? new double[member.Length])),
            ];
        double[][][] steps = Array.ConvertAll(design.Members, Steps);
        double[][][] net =
        [
            .. design.Members.Zip(steps, (member, own) =>
                Array.ConvertAll(own, column => LessOwnTerms(member, column))
            ),
        ];
        double[] shortRun = new NestedRegression(design.PooledCount, (i, j) =>
            net.Sum(own => Vectors.Dot(own[i], own[j]))
        ).Coefficients(design.PooledCount);
        return Array.ConvertAll(steps, own => CipsStatistic.Deviations(own, shortRun));
    }

    private static double[] LessOwnTerms(FactorDesign.Member member, double[] steps) =>
        LeastSquares.Residuals(steps, [member.Own[0][1..], .. member.Own[1..].Select(own => Vectors.Differences(own))]);

    private sealed class Walk
    {
        private const double LargestRoot = 0.95;

        private readonly double _start;
        private readonly double[] _fixedSteps;
        private readonly double[] _innovations;
        private readonly Recursion _recursion;

        public Walk(double start, double[] fixedSteps, double[] randomSteps, Work work)
        {
            // Kendall's (1954) correction: in a short series the estimate is too small, and a panel adds that bias up.
            double estimate = Autoregression.Fit(randomSteps, 1, work)[0];
            double root = Math.Clamp(estimate + ((1 + (3 * estimate)) / randomSteps.Length), -LargestRoot, LargestRoot);
            (_start, _fixedSteps, _innovations, _recursion) = (
                start,
                fixedSteps,
                Autoregression.Filter(randomSteps, [root]),
                new(root)
            );
        }

        public double[] Draw(double[] signs)
        {
            double[] levels = new double[signs.Length + 1];
            Span<double> steps = levels.AsSpan(1);
            Vectors.Multiply(steps, signs, _innovations);
            _recursion.Run(steps);
            Vectors.AddScaled(steps, 1, _fixedSteps);
            levels[0] = _start;
            Vectors.Accumulate(steps, levels);
            return levels;
        }
    }
}
