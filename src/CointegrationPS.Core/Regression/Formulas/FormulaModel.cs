using System.Text;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Regression.Formulas;

/// <summary>The user's own g(x, theta).</summary>
internal sealed class FormulaModel : ICurveFamily
{
    private readonly CompiledFormula _formula;
    private readonly double[] _start;
    private readonly string[] _withoutStart;

    public FormulaModel(string text, IEnumerable<KeyValuePair<string, double>> start)
    {
        Name = text;
        _formula = new CompiledFormula(text);
        Dictionary<string, double> values = new(start, StringComparer.OrdinalIgnoreCase);
        if (values.Keys.Except(ParameterNames, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is string stray)
        {
            throw new CointegrationException(
                ErrorId.InvalidFormula,
                $"Start names {Quote(stray)}, but the formula's parameters are: {ShowList(ParameterNames)}."
            );
        }

        _start = [.. ParameterNames.Select(name => values.GetValueOrDefault(name))];
        _withoutStart = [.. ParameterNames.Where(name => !values.ContainsKey(name))];
        if (!_formula.IsLinear)
        {
            RequireStart("is not linear in its parameters");
        }
    }

    public string Name { get; }

    public string Description => $"{Name}, with x =";

    public IReadOnlyList<string> ParameterNames => _formula.Parameters;

    private IEnumerable<string> NameNotes =>
        ParameterNames
            .Where(name => name.ToUpperInvariant() is "T" or "TIME")
            .Select(name =>
                $"In a formula {Quote(name)} is a constant to be estimated, not time. For a trend use -Trend Linear."
            );

    public double TrueCurve(double x)
    {
        RequireStart("is simulated at its start values");
        return _formula.Value(x, _start);
    }

    public IFittedCurve Fit(Sample sample, LeastSquares? terms, Work work)
    {
        int outside = Array.FindIndex(sample.X, x =>
        {
            work.ThrowIfCancelled();
            return !_formula.Derivatives.Append(_formula.Value).All(function => double.IsFinite(function(x, _start)));
        });
        if (outside >= 0)
        {
            throw new CointegrationException(
                ErrorId.OutsideModelDomain,
                $"The formula {Quote(Name)} or its slope is not finite at x = {Show(sample.X[outside], 10)} "
                    + $"({sample.TimeAt(outside)}){(_formula.IsLinear ? "" : " with these start values")}."
            );
        }

        FormulaSearch.Outcome best = new FormulaSearch(_formula, sample, terms, work).From(_start);
        if (_formula.IsLinear && terms is null && !best.HasFullRank)
        {
            throw new CointegrationException(
                ErrorId.SingularFit,
                $"The terms of {Quote(Name)} are not independent on these data; remove one."
            );
        }

        return new Curve(this, best.Parameters, best.Converged, best.HasFullRank);
    }

    public IFittedCurve Restore(StoredCurve stored) =>
        new Curve(this, stored.Coordinates, stored.Converged, stored.IsIdentified);

    private void RequireStart(string reason)
    {
        if (_withoutStart.Length > 0)
        {
            throw new CointegrationException(
                ErrorId.InvalidFormula,
                $"The formula {Quote(Name)} {reason}, so -Start needs a value for: {ShowList(_withoutStart)}."
            );
        }
    }

    private sealed class Curve(FormulaModel model, double[] theta, bool converged, bool identified) : IFittedCurve
    {
        public double[] Coefficients => theta;

        public bool Converged => converged;

        public IReadOnlyList<string> Notes => [.. FitNotes, .. model.NameNotes];

        private string[] FitNotes =>
            !converged
                ?
                [
                    $"The fit of {Quote(model.Name)} did not converge; "
                        + $"it stopped at {Describe("x")}. Try other start values or a simpler formula.",
                ]
            : !identified
                ?
                [
                    $"The data do not identify every parameter of {Quote(model.Name)} at the point reached; "
                        + "try other start values.",
                ]
            : [];

        public double ValueAt(double x) => model._formula.Value(x, theta);

        public string Describe(string xName)
        {
            StringBuilder text = new(model.Name);
            foreach (Term.Symbol symbol in model._formula.Symbols.OrderByDescending(symbol => symbol.Offset))
            {
                int index = model._formula.IndexOf(symbol);
                string value =
                    index < 0 ? Control.AsFactor(xName)
                    : theta[index] < 0 ? $"({Show(theta[index], 6)})"
                    : Show(theta[index], 6);
                text.Remove(symbol.Offset, symbol.Name.Length).Insert(symbol.Offset, value);
            }

            return text.ToString();
        }

        public bool IsIdentified => identified;

        public StoredCurve Store()
        {
            SortedDictionary<string, double> start = new(
                model.ParameterNames.Zip(theta).ToDictionary(),
                StringComparer.Ordinal
            );
            return new(new ModelChoice(Formula: model.Name, Start: start), theta, null, converged, identified);
        }

        public void FillGradient(Func<int, Span<double>> column, ReadOnlySpan<double> x)
        {
            for (int j = 0; j < theta.Length; j++)
            {
                model._formula.Slopes(j, x, theta, column(j), Work.SingleThreaded);
            }
        }

        public IRefitter CreateRefitter(int length, LeastSquares? terms, Work work) =>
            new LevenbergMarquardt(model._formula, theta, length, terms, work);
    }
}
