using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Simulation;

/// <summary>Simulates y = f(x) + terms + sigma u from rest. Safe to share between threads.</summary>
internal sealed class SeriesGenerator
{
    private readonly SeriesDesign _design;
    private readonly CausalFilter _memory;
    private readonly double _localScale;

    public SeriesGenerator(SeriesDesign design, Work work)
    {
        design.Validate();
        _design = design;
        Model = new RegressionModel(design.Model.Create(), design.Terms?.ToChoice() ?? TermChoice.None);
        _memory = new CausalFilter(design.Memory.Impulse(design.Length), design.Length, work);
        _localScale = Math.Pow(design.Length, -1.25) / Math.Pow(Math.Pow(design.Length, -1.0 / 3), 0.25);
    }

    public static Algorithm Algorithm { get; } = new("Series", 1);

    public RegressionModel Model { get; }

    /// <summary>
    /// The stream depends on the seed and the replication alone, so designs are compared on common random numbers.
    /// </summary>
    public (Sample Sample, double[] Shocks, double[] Errors) Generate(long seed, int replication, Work work)
    {
        (double[] xi, double[] epsilon, double[] ownPart) = Innovations(
            new RandomStream(seed, StreamPurpose.Series, replication),
            work
        );
        double[] shocks = _memory.Apply(xi, work);
        double[] errors = Autoregression.Filter(epsilon, [-_design.ErrorMA]);
        new Recursion(_design.ErrorAR).Run(errors);

        double[] x = new double[_design.Length];
        double[] y = new double[x.Length];
        double level = 0;
        for (int t = 0; t < x.Length; t++)
        {
            work.ThrowIfCancelled();
            x[t] = level += shocks[t] + _design.Drift;
            y[t] = Model.Curve.TrueCurve(level) + DepartureAt(level) + (_design.Sigma * errors[t]);
            if (!(Math.Abs(y[t]) <= Sample.LargestMagnitude && Math.Abs(level) <= Sample.LargestMagnitude))
            {
                throw new CointegrationException(
                    ErrorId.OutsideModelDomain,
                    $"The simulated x reached {Show(level)}, where {Quote(Model.Name)} gives {Show(y[t])}."
                );
            }
        }

        if (_design.Terms is not TermDesign terms)
        {
            return (new Sample(x, y), shocks, errors);
        }

        RandomStream random = new(seed, StreamPurpose.Controls, replication);
        Sample sample = new(x, y)
        {
            Controls = ControlGenerator.Generate(terms, _design.Correlation, xi, ownPart, random),
        };
        AddTerms(sample, work);
        return (sample, shocks, errors);
    }

    /// <summary>The number of coefficients in a fit. Refuses terms that a series of this length cannot have.</summary>
    public int CountParameters()
    {
        int controls = (_design.Terms?.Controls + _design.Terms?.StationaryControls) ?? 0;
        return Model.Curve.ParameterNames.Count
            + controls
            + TermBuilder.Build(new Sample(new double[_design.Length], []), Model.Terms).Length;
    }

    /// <summary>
    /// The error's innovation is correlated with the regressor's of CorrelationLag steps earlier. Both share one
    /// volatility.
    /// </summary>
    private (double[] Xi, double[] Epsilon, double[] OwnPart) Innovations(RandomStream random, Work work)
    {
        int n = _design.Length;
        double[] xi = new double[n];
        double[] epsilon = new double[n];
        double[] ownPart = new double[n];
        double[] standardXi = _design.CorrelationLag > 0 ? new double[n] : [];
        double independentShare = Math.Sqrt(1 - (_design.Correlation * _design.Correlation));
        double variance = 1;
        for (int t = 0; t < n; t++)
        {
            work.ThrowIfCancelled();
            (double first, double second) = random.NextNormals();
            double driver = first;
            if (_design.CorrelationLag > 0)
            {
                standardXi[t] = first;
                driver =
                    t >= _design.CorrelationLag ? standardXi[t - _design.CorrelationLag] : random.NextNormals().First;
            }

            variance = _design.Innovation switch
            {
                // A chi-squared with 4 degrees of freedom is -2 log(U1 U2), and t(4) has variance 2.
                Innovation.StudentT => -1 / Math.Log(random.NextUniform() * random.NextUniform()),
                Innovation.Garch when t > 0 => 0.05 + (0.1 * epsilon[t - 1] * epsilon[t - 1]) + (0.85 * variance),
                Innovation.Break => t < n / 2 ? 0.2 : 1.8,
                _ => 1,
            };
            xi[t] = Math.Sqrt(variance) * first;
            ownPart[t] = Math.Sqrt(variance) * second;
            epsilon[t] = Math.Sqrt(variance) * ((_design.Correlation * driver) + (independentShare * second));
        }

        return (xi, epsilon, ownPart);
    }

    private double DepartureAt(double x) =>
        _design.Departure switch
        {
            Departure.Local => _localScale * Math.Abs(x * x * x),
            Departure.TruncatedSquare => Math.Abs(x) <= 10 ? 0.5 * x * x : 0,
            Departure.Bump => 20 * Math.Exp(-x * x),
            Departure.Absolute => 0.1 * Math.Abs(x),
            Departure.Square => 0.1 * x * x,
            _ => 0,
        };

    private void AddTerms(Sample sample, Work work)
    {
        double[] column = new double[sample.Length];
        foreach ((int place, LinearTerm term) in TermBuilder.Build(sample, Model.Terms).Index())
        {
            work.ThrowIfCancelled();
            term.Fill(column, sample.Regressors);
            Vectors.AddScaled(sample.Y, TermDesign.TrueCoefficient(term, place), column);
        }
    }
}
