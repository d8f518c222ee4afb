using System.Diagnostics;
using System.Linq.Expressions;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Formulas;

/// <summary>A formula and its derivatives in each parameter, as stateless delegates of x and the parameters.</summary>
internal sealed class CompiledFormula
{
    public const string Regressor = "x";
    private const int MostParameters = 20;

    public CompiledFormula(string text)
    {
        Term tree = FormulaParser.Parse(text);
        Symbols = [.. tree.Symbols()];
        Parameters =
        [
            .. Symbols
                .Where(symbol => !symbol.Is(Regressor))
                .Select(symbol => symbol.Name)
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];
        if (!Symbols.Any(symbol => symbol.Is(Regressor)))
        {
            throw new CointegrationException(
                ErrorId.InvalidFormula,
                $"The formula {Quote(text)} does not use x. Call the regressor x, whatever its column is named."
            );
        }

        Require.Between(
            "The formula's number of parameters",
            Parameters.Length,
            0,
            MostParameters,
            ErrorId.InvalidFormula
        );
        Term[] derivatives = [.. Parameters.Select(tree.Derivative)];
        LinearParameters = FindLinear(tree, derivatives);
        IsLinear = LinearParameters.Length == Parameters.Length && !derivatives.Contains(Term.Zero);
        Value = Compile(tree, IndexOf);
        Derivatives = [.. derivatives.Select(derivative => Compile(derivative, IndexOf))];
    }

    public Term.Symbol[] Symbols { get; }

    public string[] Parameters { get; }

    /// <summary>Linear in the parameters, so that one least-squares step from any start is exact.</summary>
    public bool IsLinear { get; }

    /// <summary>Those that one least-squares step finds exactly once the others are fixed.</summary>
    public int[] LinearParameters { get; }

    public Func<double, double[], double> Value { get; }

    public Func<double, double[], double>[] Derivatives { get; }

    public int IndexOf(Term.Symbol symbol) => Array.FindIndex(Parameters, symbol.Is);

    /// <summary>Writes y less the formula. A long formula is slow, so this stops at any point.</summary>
    public void Residuals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double[] theta, Span<double> into, Work work)
    {
        for (int t = 0; t < x.Length; t++)
        {
            work.ThrowIfCancelled();
            into[t] = y[t] - Value(x[t], theta);
        }
    }

    /// <summary>Writes the derivative in one parameter.</summary>
    public void Slopes(int parameter, ReadOnlySpan<double> x, double[] theta, Span<double> into, Work work)
    {
        for (int t = 0; t < x.Length; t++)
        {
            work.ThrowIfCancelled();
            into[t] = Derivatives[parameter](x[t], theta);
        }
    }

    /// <summary>sign(x - c) has derivative 0 in c, and would otherwise pass for linear.</summary>
    private static bool UnderFunction(Term term, string name) =>
        term switch
        {
            Term.Call call => call.Symbols().Any(symbol => symbol.Is(name)),
            Term.Binary { Operator: Term.Binary.Minimum or Term.Binary.Maximum } => term.Symbols()
                .Any(symbol => symbol.Is(name)),
            Term.Binary binary => UnderFunction(binary.Left, name) || UnderFunction(binary.Right, name),
            _ => false,
        };

    private int[] FindLinear(Term tree, Term[] derivatives)
    {
        List<int> linear = [];
        bool Uses(int derivative, int parameter) =>
            derivatives[derivative].Symbols().Any(symbol => symbol.Is(Parameters[parameter]));
        for (int j = 0; j < Parameters.Length; j++)
        {
            if (
                !UnderFunction(tree, Parameters[j])
                && !Uses(j, j)
                && !linear.Exists(other => Uses(j, other) || Uses(other, j))
            )
            {
                linear.Add(j);
            }
        }

        return [.. linear];
    }

    /// <summary>A symbol stands for an entry of the array, or without one for the first argument.</summary>
    public static Func<double, double[], double> Compile(Term tree, Func<Term.Symbol, int> indexOf)
    {
        ParameterExpression x = Expression.Parameter(typeof(double));
        ParameterExpression theta = Expression.Parameter(typeof(double[]));

        // Derivatives share most of their branches. Each is computed once, or a long formula would take minutes to
        // compile.
        Dictionary<Term, ParameterExpression> known = new(ReferenceEqualityComparer.Instance);
        List<Expression> steps = [];
        Expression Translate(Term term)
        {
            if (!known.TryGetValue(term, out ParameterExpression? variable))
            {
                variable = Expression.Variable(typeof(double));
                steps.Add(Expression.Assign(variable, Compute(term)));
                known[term] = variable;
            }

            return variable;
        }

        Expression Compute(Term term) =>
            term switch
            {
                Term.Constant constant => Expression.Constant(constant.Value),
                Term.Symbol symbol => indexOf(symbol) < 0
                    ? x
                    : Expression.ArrayIndex(theta, Expression.Constant(indexOf(symbol))),
                Term.Call call => Expression.Invoke(
                    Expression.Constant(call.Function.Evaluate),
                    Translate(call.Argument)
                ),
                Term.Binary { Operator: Term.Binary.Minimum or Term.Binary.Maximum } choice => Expression.Call(
                    typeof(Math),
                    choice.Operator == Term.Binary.Minimum ? nameof(Math.Min) : nameof(Math.Max),
                    null,
                    Translate(choice.Left),
                    Translate(choice.Right)
                ),
                Term.Binary binary => Expression.MakeBinary(
                    Operation(binary.Operator),
                    Translate(binary.Left),
                    Translate(binary.Right)
                ),
                _ => throw new UnreachableException(),
            };

        Expression result = Translate(tree);
        Expression body = Expression.Block(known.Values, [.. steps, result]);
        return Expression.Lambda<Func<double, double[], double>>(body, x, theta).Compile();
    }

    private static ExpressionType Operation(char symbol) =>
        symbol switch
        {
            '+' => ExpressionType.Add,
            '-' => ExpressionType.Subtract,
            '*' => ExpressionType.Multiply,
            '/' => ExpressionType.Divide,
            _ => ExpressionType.Power,
        };
}
