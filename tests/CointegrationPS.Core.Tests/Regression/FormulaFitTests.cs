using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Formulas;

namespace CointegrationPS.Tests.Regression;

public class FormulaFitTests
{
    private static readonly double[] MisraX =
    [
        77.6,
        114.9,
        141.1,
        190.8,
        239.9,
        289.0,
        332.8,
        378.4,
        434.8,
        477.3,
        536.8,
        593.1,
        689.1,
        760.0,
    ];
    private static readonly double[] MisraY =
    [
        10.07,
        14.73,
        17.94,
        23.93,
        29.61,
        35.18,
        40.02,
        44.82,
        50.76,
        55.05,
        61.01,
        66.40,
        75.47,
        81.78,
    ];

    public static TheoryData<int> CurveFitCases =>
        [.. Enumerable.Range(0, Json("scipy-curve-fit.json").GetProperty("Cases").GetArrayLength())];

    [Fact]
    public void StartValuesAndTheDomainAreChecked()
    {
        Refuses("InvalidFormula", () => new FormulaModel("a*exp(b*x)", Start(("a", 1))), "-Start", ": b");
        Refuses("InvalidFormula", () => new FormulaModel("a*x", Start(("c", 1))), "'c'");
        Refuses(
            "OutsideModelDomain",
            () =>
                new ModelFit(new Sample([1, 2, -3, 4, 5], [1, 2, 3, 4, 6]), new(new FormulaModel("a*log(x)", [])), One),
            "-3",
            "row 3"
        );
    }

    [Fact]
    public void AFitThatDoesNotConvergeIsReportedAndNotTested()
    {
        // The best c lies beyond the least x, where the root is undefined.
        var x = Enumerable.Range(1, 30).Select(i => (double)i).ToArray();
        var sample = new Sample(x, [.. x.Select(value => Math.Sqrt(value) - 3)]);
        var model = new FormulaModel("sqrt(x - c)", Start(("c", -1)));
        var result = RegressionEstimation.Run(new ModelFit(sample, new(model), One), new(Estimator.LeastSquares));
        Assert.False(result.Converged);
        Assert.Contains(result.Notes, note => note.Contains("did not converge"));
        Refuses("NotConverged", () => ModelFit.ForTesting(sample, new(model), One));
    }

    [Fact]
    public void ParametersThatRunOffToInfinityAreReported()
    {
        // The best this curve can do is a line, its limit as b and c grow without bound.
        var x = Simulate(Design(60)).X;
        var fit = new ModelFit(
            new Sample(x, [.. x.Select(value => value + (0.01 * value * value * value))]),
            new(new FormulaModel("b*tanh(x/c)", Start(("b", 5), ("c", 5)))),
            One
        );
        Assert.Contains("start values", Assert.Single(fit.Curve.Notes));
    }

    /// <summary>
    /// NIST's Statistical Reference Datasets Misra1a to Misra1d: both starts, the certified values and their standard
    /// deviations.
    /// </summary>
    [Theory]
    [InlineData(
        "b1*(1-exp(-b2*x))",
        250,
        5e-4,
        new[] { 2.3894212918E+02, 5.5015643181E-04, 2.7070075241E+00, 7.2668688436E-06 }
    )]
    [InlineData(
        "b1*(1-(1+b2*x/2)^(-2))",
        300,
        2e-4,
        new[] { 3.3799746163E+02, 3.9039091287E-04, 3.1643950207E+00, 4.2547321834E-06 }
    )]
    [InlineData(
        "b1*(1-(1+2*b2*x)^(-.5))",
        600,
        2e-4,
        new[] { 6.3642725809E+02, 2.0813627256E-04, 4.6638326572E+00, 1.7728423155E-06 }
    )]
    [InlineData(
        "b1*b2*x*((1+b2*x)^(-1))",
        450,
        3e-4,
        new[] { 4.3736970754E+02, 3.0227324449E-04, 3.6489174345E+00, 2.9334354479E-06 }
    )]
    public void NistMisra(string formula, double b1, double b2, double[] certified) =>
        Certify(formula, new Sample(MisraX, MisraY), certified, [500, 1e-4], [b1, b2]);

    [Fact]
    public void NistDanWood() =>
        Certify(
            "b1*x^b2",
            new Sample([1.309, 1.471, 1.490, 1.565, 1.611, 1.680], [2.138, 3.421, 3.597, 4.340, 4.882, 5.660]),
            [7.6886226176E-01, 3.8604055871E+00, 1.8281973860E-02, 5.1726610913E-02],
            [1, 5],
            [0.7, 4]
        );

    [Fact]
    public void NistRoszman1() =>
        Certify(
            "b1 - b2*x - atan(b3/(x-b4))/pi",
            new Sample(
                [
                    -4868.68,
                    -4868.09,
                    -4867.41,
                    -3375.19,
                    -3373.14,
                    -3372.03,
                    -2473.74,
                    -2472.35,
                    -2469.45,
                    -1894.65,
                    -1893.40,
                    -1497.24,
                    -1495.85,
                    -1493.41,
                    -1208.68,
                    -1206.18,
                    -1206.04,
                    -997.92,
                    -996.61,
                    -996.31,
                    -834.94,
                    -834.66,
                    -710.03,
                    -530.16,
                    -464.17,
                ],
                [
                    0.252429,
                    0.252141,
                    0.251809,
                    0.297989,
                    0.296257,
                    0.295319,
                    0.339603,
                    0.337731,
                    0.333820,
                    0.389510,
                    0.386998,
                    0.438864,
                    0.434887,
                    0.427893,
                    0.471568,
                    0.461699,
                    0.461144,
                    0.513532,
                    0.506641,
                    0.505062,
                    0.535648,
                    0.533726,
                    0.568064,
                    0.612886,
                    0.624169,
                ]
            ),
            [
                2.0196866396E-01,
                -6.1953516256E-06,
                1.2044556708E+03,
                -1.8134269537E+02,
                1.9172666023E-02,
                3.2058931691E-06,
                7.4050983057E+01,
                4.9573513849E+01,
            ],
            [0.1, -1e-5, 1000, -100],
            [0.2, -5e-6, 1200, -150]
        );

    [Theory, MemberData(nameof(CurveFitCases))]
    public void AgreesWithSciPysCurveFit(int index)
    {
        var problem = Json("scipy-curve-fit.json").GetProperty("Cases")[index];
        var result = Solve(
            problem.GetProperty("Formula").GetString(),
            new Sample(Numbers(problem.GetProperty("X")), Numbers(problem.GetProperty("Y"))),
            Numbers(problem.GetProperty("Start"))
        );
        Close(
            Numbers(problem.GetProperty("Coefficients")),
            [.. result.ParameterNames.Zip(result.Coefficients).Order().Select(pair => pair.Second)],
            1e-6
        );
    }

    private static void Certify(string formula, Sample sample, double[] certified, params double[][] starts) =>
        Assert.All(starts, start =>
        {
            var result = Solve(formula, sample, start);
            Close(certified, [.. result.Coefficients, .. result.StandardErrors], 1e-6);
        });

    private static RegressionResult Solve(string formula, Sample sample, double[] start)
    {
        var result = RegressionEstimation.Run(
            new ModelFit(
                sample,
                new(new FormulaModel(formula, Start([.. start.Select((value, i) => ($"b{i + 1}", value))]))),
                One
            ),
            new(Estimator.LeastSquares)
        );
        Assert.True(result.Converged);
        return result;
    }

    private static Dictionary<string, double> Start(params (string, double)[] values) => values.ToDictionary();
}
