using CointegrationPS.Foundation;
using Parlot;
using Parlot.Fluent;

namespace CointegrationPS.Regression.Formulas;

/// <summary>Turns a formula's text into a tree. The text is only ever parsed, never run.</summary>
internal static class FormulaParser
{
    public const int MaximumLength = 500;
    public const int MaximumDepth = 20;
    private static Parser<Term> OfModels => field ??= BuildGrammar(ofColumns: false);

    private static Parser<Term> OfColumns => field ??= BuildGrammar(ofColumns: true);

    /// <summary>
    /// The name of a column may have dots and any letters, or stand in square brackets. It may also be pi or exp.
    /// </summary>
    public static Term Parse(string text, bool ofColumns = false)
    {
        Require.Between("The formula's length", text.Length, 1, MaximumLength, ErrorId.InvalidFormula, " characters");
        for (int i = 0, depth = 0; i < text.Length; i++)
        {
            depth +=
                text[i] == '(' ? 1
                : text[i] == ')' ? -1
                : 0;
            if (depth > MaximumDepth)
            {
                throw Mistake(text, i, $"parentheses may nest at most {MaximumDepth} deep");
            }
        }

        try
        {
            return (ofColumns ? OfColumns : OfModels).Parse(text)!;
        }
        catch (ParseException exception)
        {
            throw Mistake(text, exception.Position.Offset, exception.Message);
        }
    }

    private static CointegrationException Mistake(string text, int offset, string reason)
    {
        while (offset < text.Length && char.IsWhiteSpace(text[offset]))
        {
            offset++;
        }

        return new CointegrationException(
            ErrorId.InvalidFormula,
            $"The formula '{Printable(text)}' has a mistake at column {offset + 1}: {reason}."
        );
    }

    private static Parser<Term> BuildGrammar(bool ofColumns)
    {
        const string Operand = "expected a number, a name or '('";
        Deferred<Term> sum = Deferred<Term>();
        Deferred<Term> signed = Deferred<Term>();
        Parser<Term> group = Parsers
            .Terms.Char('(')
            .SkipAnd(sum)
            .AndSkip(Parsers.Terms.Char(')').ElseError("expected an operator or ')'"));
        Parser<IReadOnlyList<Term>> arguments = Parsers
            .Terms.Char('(')
            .SkipAnd(Separated(Parsers.Terms.Char(','), sum))
            .AndSkip(Parsers.Terms.Char(')').ElseError("expected an operator or ')'"));
        Parser<Term> number = Parsers
            .Terms.Number<double>(NumberOptions.AllowDecimalSeparator | NumberOptions.AllowExponent)
            .Then<Term>(value => value);
        Parser<Term> name = Parsers
            .Terms.Pattern(c =>
                c == '_' || (ofColumns ? c == '.' || char.IsLetterOrDigit(c) : char.IsAsciiLetterOrDigit(c))
            )
            .When((_, span) => span.Span[0] is not ('.' or (>= '0' and <= '9')))
            .And(arguments.Optional())
            .Then(parts =>
                parts.Item2.HasValue ? Name(parts.Item1, parts.Item2.Value)
                : ofColumns ? Symbol(parts.Item1)
                : Name(parts.Item1, null)
            );
        Parser<TextSpan> plain = Literals.Pattern(c => c is not ('[' or ']'));
        Parser<TextSpan> unit = Between(Literals.Char('['), plain, Literals.Char(']'));
        Parser<Term> bracketed = Parsers
            .Terms.Char('[')
            .SkipAnd(Capture(OneOrMany(OneOf(plain, unit))))
            .AndSkip(Literals.Char(']'))
            .Then(Symbol);

        // A power binds tighter than a sign on its left and groups to the right: -x^2 is -(x^2), and 2^3^2 is 512.
        Parser<Term> power = OneOf(ofColumns ? OneOf(name, bracketed) : name, number, group)
            .ElseError(Operand)
            .And(OneOf(Parsers.Terms.Text("^"), Parsers.Terms.Text("**")).SkipAnd(signed).Optional())
            .Then(parts => parts.Item2.HasValue ? new Term.Binary('^', parts.Item1, parts.Item2.Value) : parts.Item1);
        signed.Parser = OneOf(
            Parsers.Terms.Char('-').SkipAnd(signed).Then(term => -term),
            Parsers.Terms.Char('+').SkipAnd(signed),
            power
        );
        sum.Parser = Chain(Chain(signed, '*', '/'), '+', '-');
        return sum.AndSkip(
            SkipWhiteSpace(Always<object>().Eof())
                .ElseError("expected an operator (+ - * / ^); write only the right-hand side")
        );
    }

    private static Parser<Term> Chain(Parser<Term> operand, char first, char second) =>
        operand.LeftAssociative(
            (Parsers.Terms.Char(first), (left, right) => new Term.Binary(first, left, right)),
            (Parsers.Terms.Char(second), (left, right) => new Term.Binary(second, left, right))
        );

    private static Term Symbol(TextSpan span) => new Term.Symbol(span.ToString()!, span.Offset);

    private static Term Name(TextSpan span, IReadOnlyList<Term>? arguments)
    {
        string name = span.ToString()!;

        // Without parentheses min and max are parameters, as in min + (max - min)*tanh(x).
        if (arguments is not null && name.ToUpperInvariant() is ("MIN" or "MAX") and string choice)
        {
            char operation = choice == "MIN" ? Term.Binary.Minimum : Term.Binary.Maximum;
            return arguments.Count > 1
                ? arguments.Aggregate((left, right) => new Term.Binary(operation, left, right))
                : throw Mistake(span.Buffer!, span.Offset, $"'{name}' needs two arguments, as in {name}(x - c, 0)");
        }

        Term? argument =
            arguments?.Count > 1
                ? throw Mistake(
                    span.Buffer!,
                    span.Offset,
                    "only min and max take several arguments; decimals need a point"
                )
                : arguments?[0];
        bool isFunction = FormulaFunction.Named.TryGetValue(name, out FormulaFunction? function);
        return (isFunction, argument) switch
        {
            (true, not null) => new Term.Call(function!, argument),
            (true, null) => throw Mistake(
                span.Buffer!,
                span.Offset,
                $"the function '{name}' needs its argument in parentheses"
            ),
            (false, not null) => throw Mistake(
                span.Buffer!,
                span.Offset,
                $"'{name}' is not one of the functions {ShowList([.. FormulaFunction.Named.Keys, "max", "min"])}"
            ),
            _ => name.Equals("pi", StringComparison.OrdinalIgnoreCase) ? Math.PI : Symbol(span),
        };
    }
}
