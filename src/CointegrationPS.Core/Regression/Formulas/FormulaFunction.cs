namespace CointegrationPS.Regression.Formulas;

/// <summary>A function that formulas may call, with its derivative.</summary>
internal sealed record FormulaFunction(Func<double, double> Evaluate, Func<Term, Term> Derivative)
{
    /// <summary>The logarithm in the derivative of a^b, which has the limit 0 at a = 0.</summary>
    public static FormulaFunction LogOfBase { get; } = new(a => a == 0 ? 0 : Math.Log(a), a => 1 / a);

    public static IReadOnlyDictionary<string, FormulaFunction> Named { get; } =
        new SortedDictionary<string, FormulaFunction>(StringComparer.OrdinalIgnoreCase)
        {
            ["abs"] = new(Math.Abs, a => Call("sign", a)),
            ["atan"] = new(Math.Atan, a => 1 / (1 + (a * a))),
            ["cos"] = new(Math.Cos, a => -Call("sin", a)),
            ["cosh"] = new(Math.Cosh, a => Call("sinh", a)),
            ["exp"] = new(Math.Exp, a => Call("exp", a)),
            ["ln"] = new(Math.Log, a => 1 / a),
            ["log"] = new(Math.Log, a => 1 / a),
            ["log10"] = new(Math.Log10, a => 1 / (Math.Log(10) * a)),
            ["sign"] = new(
                a =>
                    a > 0 ? 1
                    : a < 0 ? -1
                    : a,
                _ => Term.Zero
            ),
            ["sin"] = new(Math.Sin, a => Call("cos", a)),
            ["sinh"] = new(Math.Sinh, a => Call("cosh", a)),
            ["sqrt"] = new(Math.Sqrt, a => 0.5 / Call("sqrt", a)),
            ["tan"] = new(Math.Tan, a => 1 + (Call("tan", a) * Call("tan", a))),
            ["tanh"] = new(Math.Tanh, a => 1 - (Call("tanh", a) * Call("tanh", a))),
        };

    private static Term.Call Call(string name, Term argument) => Term.Call.Of(name, argument);
}
