namespace CointegrationPS.Regression.Formulas;

/// <summary>
/// A node of a formula's immutable expression tree. The operators fold constants, which keeps derivatives small.
/// </summary>
internal abstract record Term
{
    public static Term Zero { get; } = new Constant(0);

    public static Term One { get; } = new Constant(1);

    public static implicit operator Term(double value) => new Constant(value);

    public static Term operator +(Term a, Term b) =>
        a == Zero ? b
        : b == Zero ? a
        : new Binary('+', a, b);

    public static Term operator -(Term a, Term b) =>
        b == Zero ? a
        : a is Constant left && b is Constant right ? left.Value - right.Value
        : new Binary('-', a, b);

    public static Term operator -(Term a) => Zero - a;

    public static Term operator *(Term a, Term b) =>
        a == Zero || b == Zero ? Zero
        : a == One ? b
        : b == One ? a
        : new Binary('*', a, b);

    public static Term operator /(Term a, Term b) =>
        a == Zero ? Zero
        : b == One ? a
        : new Binary('/', a, b);

    public static Term Power(Term a, Term b) => b == One ? a : new Binary('^', a, b);

    /// <summary>Every name in the tree, from left to right.</summary>
    public IEnumerable<Symbol> Symbols() =>
        this switch
        {
            Symbol symbol => [symbol],
            Binary binary => binary.Left.Symbols().Concat(binary.Right.Symbols()),
            Call call => call.Argument.Symbols(),
            _ => [],
        };

    public Term Derivative(string name) =>
        this switch
        {
            Symbol symbol when symbol.Is(name) => One,
            Binary binary => binary.Combine(binary.Left.Derivative(name), binary.Right.Derivative(name)),
            Call call => call.Function.Derivative(call.Argument) * call.Argument.Derivative(name),
            _ => Zero,
        };

    internal sealed record Constant(double Value) : Term;

    /// <summary>The regressor or a parameter, with its offset in the formula's text.</summary>
    internal sealed record Symbol(string Name, int Offset) : Term
    {
        public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    internal sealed record Call(FormulaFunction Function, Term Argument) : Term
    {
        public static Call Of(string name, Term argument) => new(FormulaFunction.Named[name], argument);
    }

    internal sealed record Binary(char Operator, Term Left, Term Right) : Term
    {
        public const char Minimum = '<';
        public const char Maximum = '>';

        /// <summary>The derivative, given those of the two sides.</summary>
        public Term Combine(Term left, Term right) =>
            Operator switch
            {
                '+' => left + right,
                '-' => left - right,
                '*' => (left * Right) + (Left * right),
                '/' => (left - (this * right)) / Right,
                Minimum => (left + right - (Call.Of("sign", Left - Right) * (left - right))) / 2,
                Maximum => (left + right + (Call.Of("sign", Left - Right) * (left - right))) / 2,
                _ => (Right * Power(Left, Right - One) * left)
                    + (this * new Call(FormulaFunction.LogOfBase, Left) * right),
            };
    }
}
