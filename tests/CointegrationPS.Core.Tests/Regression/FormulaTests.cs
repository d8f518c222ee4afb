using CointegrationPS.Regression.Formulas;

namespace CointegrationPS.Tests.Regression;

public class FormulaTests
{
    [Theory]
    [InlineData("-x^2", -9)]
    [InlineData("2^x^2", 512)]
    [InlineData("2*x**2", 18)]
    [InlineData("x - 1 - 1", 1)]
    [InlineData("12/x/2", 2)]
    [InlineData(" 2^-x ", 0.125)]
    [InlineData("1.5e1 + .5*X", 16.5)]
    [InlineData("x*-2 + cos(pi)", -7)]
    public void OperatorsBindAsInMathematics(string formula, double atThree) =>
        Close(atThree, new CompiledFormula(formula).Value(3, []), 1e-15);

    [Fact]
    public void DerivativesMatchCentralDifferences()
    {
        foreach (
            var text in FormulaFunction
                .Named.Keys.Select(name => $"{name}(a*x) / (a + x)")
                .Concat(["x^a", "a^x", "(a*x)^(a - x)"])
        )
        {
            var formula = new CompiledFormula(text);
            Close(
                (formula.Value(0.7, [1.3 + 1e-6]) - formula.Value(0.7, [1.3 - 1e-6])) / 2e-6,
                formula.Derivatives[0](0.7, [1.3]),
                1e-7
            );
        }
    }

    [Theory]
    [InlineData("a + b*log(x) + x^2", true)]
    [InlineData("(a + b*x)/(1 + x^2)", true)]
    [InlineData("a*b*x", false)]
    [InlineData("a*x + sign(x - a)", false)]
    [InlineData("x^a", false)]
    public void LinearityIsDetected(string formula, bool linear) =>
        Assert.Equal(linear, new CompiledFormula(formula).IsLinear);

    [Theory]
    [InlineData("a + * x", 5)]
    [InlineData("a + b x", 7)]
    [InlineData("a + (b*x", 9)]
    [InlineData("a + foo(x)", 5)]
    [InlineData("y = a*x", 3)]
    [InlineData("a*exp", 3)]
    [InlineData("1,5*x", 2)]
    [InlineData("a*x; Remove-Item *", 4)]
    [InlineData("$(exit)", 1)]
    [InlineData("a*x +", 6)]
    public void AMistakeIsPointedAt(string formula, int column) =>
        Refuses("InvalidFormula", () => new CompiledFormula(formula), $"column {column}:");

    [Fact]
    public void LengthAndNestingAreLimited()
    {
        Refuses("InvalidFormula", () => new CompiledFormula(new string('(', 21) + "x" + new string(')', 21)), "nest");
        Refuses("InvalidFormula", () => new CompiledFormula(new string('-', 500) + "x"), "500");
        Assert.Equal(-2, new CompiledFormula(new string('-', 499) + "x").Value(2, []));
    }
}
