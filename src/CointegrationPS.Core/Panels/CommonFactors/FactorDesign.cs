using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Panels.CommonFactors;

/// <summary>
/// Parts a polynomial model's columns in two. The powers of x, the random controls and the breaks in slope have one
/// coefficient for the panel. What the dates fix, and a control that all series share, has one for each series.
/// </summary>
internal sealed class FactorDesign
{
    /// <summary>The regression of a series' changes must leave so many degrees of freedom.</summary>
    private const int LeastFreedom = 6;

    private const int FewestAtADate = 3;

    private readonly string[] _pooledTerms;

    public FactorDesign(Panel panel, CommonEffects common, int factors, int lags)
    {
        ModelFit[] fits = common.Fits;
        bool IsPooled(ModelFit fit, LinearTerm term) =>
            term.Kind == TermKind.SlopeBreak
            || (term.Kind == TermKind.Control && !fit.Sample.Controls[term.Control].IsDeterministic);
        _pooledTerms =
        [
            .. fits.SelectMany(fit => fit.Terms.Where(term => IsPooled(fit, term)))
                .Select(term => term.Name)
                .Distinct()
                .Where(name => !panel.IsShared(Panel.Control(name))),
        ];
        (Basis, Dates, Factors) = (MeanGroup.CommonBasis(fits), panel.Dates.Length, factors);
        (Lags, Estimates) = (lags, Array.FindAll(common.Series, own => own.Estimate.Law is not null));
        HasTrend = fits[0].Model.Terms.Trend;
        Member[] longEnough =
        [
            .. fits.Where(fit => fit.Sample.Length > Lags + LeastFreedom)
                .Select(MemberOf)
                .Where(member =>
                    member.Freedom >= LeastFreedom && member.Length > member.Own.Length + (2 * PooledCount) + 1
                ),
        ];

        // Where a series is alone, the panel's mean is that series.
        Dictionary<int, int> present = longEnough
            .SelectMany(member => member.Places)
            .CountBy(place => place)
            .ToDictionary();
        Members = Array.FindAll(longEnough, member =>
            2 * member.Places.Count(place => present[place] >= FewestAtADate) > member.Length
        );
    }

    public PolynomialBasis Basis { get; }

    /// <summary>With common effects, of the series whose errors are known.</summary>
    public OwnEstimate[] Estimates { get; }

    public int Dates { get; }

    public int Factors { get; }

    public int Lags { get; }

    public bool HasTrend { get; }

    /// <summary>Those that are long enough, and share most of their dates with others.</summary>
    public Member[] Members { get; }

    public (Regressors Regressors, double[] Y)[] Observed =>
        Array.ConvertAll(Members, member => (member.Fit.Sample.Regressors, member.Fit.Sample.Y));

    public int PooledCount => Basis.Degree + _pooledTerms.Length;

    /// <summary>
    /// The series' changes on the last level, the lagged changes, and for each factor its last level and changes.
    /// </summary>
    public int ColumnsOfChanges => 1 + Lags + (Factors * (Lags + 2));

    /// <summary>The powers of x first. A term that the series lacks is null.</summary>
    public double[]?[] Pooled(Member member, Regressors source)
    {
        double[][] powers = [.. Enumerable.Range(0, Basis.Degree + 1).Select(_ => new double[member.Length])];
        Basis.Fill(power => powers[power], source.X);
        double[]?[] columns = [.. powers[1..], .. new double[_pooledTerms.Length][]];
        foreach ((int place, string name) in _pooledTerms.Index())
        {
            if (Array.Find(member.Fit.Terms, term => term.Name == name) is LinearTerm term)
            {
                term.Fill(columns[Basis.Degree + place] = new double[member.Length], source);
            }
        }

        return columns;
    }

    /// <summary>At each of the panel's dates, over the series that have the column.</summary>
    public double[] Mean(IEnumerable<double[]?> byMember) =>
        Panel.Mean(
            byMember
                .Zip(Members, (values, member) => (Values: values!, member.Places))
                .Where(own => own.Values is not null),
            Dates
        );

    public bool IsPooled(Control control) => _pooledTerms.Contains(control.Name);

    private Member MemberOf(ModelFit fit)
    {
        int length = fit.Sample.Length;
        double[][] all = new DesignColumns(fit).All;
        double[][] own =
        [
            all[0],
            .. all[fit.CurveParameterCount..].Where((_, term) => !_pooledTerms.Contains(fit.Terms[term].Name)),
        ];

        // A term enters the changes and their lags, so it is given at each of those dates.
        int rows = length - Lags - 1;
        ReadOnlyMemory<double>[] lagged =
        [
            .. own.SelectMany(column =>
                Enumerable.Range(0, Lags + 2).Select(first => (ReadOnlyMemory<double>)column.AsMemory(first, rows))
            ),
        ];
        int[] dependent = [.. LeastSquares.Of(lagged, rows).DependentColumns];
        ReadOnlyMemory<double>[] distinct = [.. lagged.Where((_, place) => !dependent.Contains(place))];
        return new(fit, own, distinct, rows - distinct.Length - ColumnsOfChanges);
    }

    /// <summary>One series: the columns with its own coefficients, in levels and as its changes need them.</summary>
    public sealed record Member(ModelFit Fit, double[][] Own, ReadOnlyMemory<double>[] OwnInChanges, int Freedom)
    {
        public int Length => Fit.Sample.Length;

        public int[] Places => Fit.Sample.Shared!.Places;
    }
}
