using System.Globalization;
using System.Text.RegularExpressions;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Formulas;

namespace CointegrationPS.Estimation.Restrictions;

/// <summary>Reads equations in the names of a model's terms, with the parser of formulas.</summary>
/// <param name="terms">The names of the terms, in order.</param>
/// <param name="aliases">Further names, each with the place of its term.</param>
internal sealed class RestrictionParser(string[] terms, params (string Name, int Term)[] aliases)
{
    private const string Stand = "term__";

    /// <summary>The terms' own come first, and so win.</summary>
    private readonly string[] _names = [.. terms, .. aliases.Select(alias => alias.Name)];

    private readonly SortedSet<string> _takenForNumbers = new(StringComparer.Ordinal);

    private readonly HashSet<(string Name, int Term)> _ambiguous = [];

    /// <summary>On what has been parsed so far.</summary>
    public IEnumerable<string> Notes =>
        _takenForNumbers
            .Select(name =>
                $"In the restriction, {name} was read as a number. For the term of that name write [{name}]."
            )
            .Concat(
                _ambiguous.Select(alias =>
                    $"{Quote(alias.Name)} is both a term and a column, and was read as the term. "
                    + $"For the column write {terms[alias.Term]}."
                )
            );

    public LinearEquation[] Parse(string text) =>
        [
            .. WithPlainNames(text, numbers: false)
                .Split([',', ';'])
                .SelectMany(equation => Equations(SettleNumbers(equation), text)),
        ];

    private static bool IsNumber(string name) =>
        double.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value);

    /// <summary>
    /// A name such as 1 is a number beside another term, and a term only where the equation has no other.
    /// </summary>
    private string SettleNumbers(string equation)
    {
        if (!equation.Contains(Stand, StringComparison.Ordinal))
        {
            return WithPlainNames(equation, numbers: true);
        }

        _takenForNumbers.UnionWith(
            _names.Where(name => IsNumber(name) && Regex.IsMatch(equation, Alone(Regex.Escape(name))))
        );
        return equation;
    }

    private static string Alone(string pattern) => $@"(?<![\w.])(?<name>{pattern})(?![\w.])";

    private static CointegrationException Refusal(string text, string reason) =>
        new(ErrorId.InvalidFormula, $"The restriction {Quote(text)} {reason}");

    /// <summary>
    /// A term may be called 'log(rate)', 'break 1983Q1' or 'pi', which the parser would take for something else.
    /// Any name may stand in brackets, but one that begins with its own, as '[GDP] / Pop' does, comes first.
    /// </summary>
    private string WithPlainNames(string text, bool numbers)
    {
        static string AnyOf(IEnumerable<string> some) =>
            string.Join('|', some.OrderByDescending(name => name.Length).Select(Regex.Escape).DefaultIfEmpty("(?!)"));
        int IndexOf(string found) =>
            Array.IndexOf(_names, found) is int exact and >= 0
                ? exact
                : Array.FindIndex(_names, name => name.Equals(found, StringComparison.OrdinalIgnoreCase));
        int TermAt(int place)
        {
            int term = place < terms.Length ? place : aliases[place - terms.Length].Term;
            _ambiguous.UnionWith(aliases.Where(alias => alias.Name == _names[place] && alias.Term != term));
            return term;
        }

        return Regex.Replace(
            text,
            $@"{Alone(AnyOf(_names.Where(name => IsNumber(name) == numbers)))}|\[(?<name>{AnyOf(_names)})\]",
            found => $"{Stand}{TermAt(IndexOf(found.Groups["name"].Value))}",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
    }

    /// <summary>a = b = c is two equations.</summary>
    private IEnumerable<LinearEquation> Equations(string equation, string text)
    {
        string[] sides = equation.Replace("==", "=").Split('=', StringSplitOptions.TrimEntries);
        if (sides.Length < 2 || sides.Contains("") || equation.AsSpan().ContainsAny("<>!"))
        {
            throw Refusal(text, "must be an equation, such as 'b1 = 1'. Decimals need a point.");
        }

        double[][] forms = Array.ConvertAll(sides, side => Linear(Tree(side, text), text));
        return forms.Zip(forms[1..], (left, right) =>
            new LinearEquation([.. left[..^1].Zip(right, (a, b) => a - b)], right[^1] - left[^1])
        );
    }

    private Term Tree(string side, string text)
    {
        try
        {
            return FormulaParser.Parse(side);
        }
        catch (CointegrationException failure) when (failure.Id == ErrorId.InvalidFormula)
        {
            throw Refusal(
                text,
                $"cannot be read. Write sums and multiples, as in '2*b1 - b2 = 1', of: {ShowList(_names.Distinct())}."
            );
        }
    }

    /// <summary>The weight of each coefficient, and last the constant.</summary>
    private double[] Linear(Term term, string text)
    {
        static bool IsConstant(double[] form) => !form.AsSpan(..^1).ContainsAnyExcept(0);
        static double[] Times(double[] form, double factor) =>
            Array.ConvertAll(form, weight => weight == 0 ? 0 : weight * factor);
        double[] Number(double value) => [.. new double[terms.Length], value];
        double[]? OfTwo(char operation, double[] left, double[] right) =>
            operation switch
            {
                '+' => [.. left.Zip(right, (a, b) => a + b)],
                '-' => [.. left.Zip(right, (a, b) => a - b)],
                '*' when IsConstant(left) => Times(right, left[^1]),
                '*' when IsConstant(right) => Times(left, right[^1]),
                '/' when IsConstant(right) => Times(left, 1 / right[^1]),
                '^' when IsConstant(left) && IsConstant(right) => Number(Math.Pow(left[^1], right[^1])),
                _ => null,
            };

        double[]? form = term switch
        {
            Term.Constant constant => Number(constant.Value),
            Term.Symbol symbol => Named(symbol.Name, text),
            Term.Call call => Linear(call.Argument, text) is double[] argument && IsConstant(argument)
                ? Number(call.Function.Evaluate(argument[^1]))
                : null,
            Term.Binary binary => OfTwo(binary.Operator, Linear(binary.Left, text), Linear(binary.Right, text)),
            _ => null,
        };
        return form is null
                ? throw Refusal(text, "is not linear in the coefficients. Multiply it out: 'b1/b2 = 2' is 'b1 = 2*b2'.")
            : form.All(double.IsFinite) ? form
            : throw Refusal(text, "has a number that is not finite.");
    }

    private double[] Named(string symbol, string text)
    {
        int index = Enumerable.Range(0, terms.Length).FirstOrDefault(place => symbol == $"{Stand}{place}", -1);
        return index < 0
            ? throw Refusal(
                text,
                $"names {Quote(symbol)}, which is no term of the model. Its terms are: {ShowList(_names.Distinct())}."
            )
            : [.. Enumerable.Range(0, terms.Length + 1).Select(place => place == index ? 1.0 : 0)];
    }
}
