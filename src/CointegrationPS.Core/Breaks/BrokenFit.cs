using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Cointegration.Statistics;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks;

/// <summary>The Combined test's statistics after breaks are added to the model. For one thread.</summary>
internal sealed class BrokenFit(FixedRegressorWorld world)
{
    private readonly BreakScan _scan = new(world.Columns.All, world.Fit.Sample.X);
    private readonly CombinedStatistics _statistics = new(world, ..);
    private readonly double[] _residuals = new double[world.Fit.Sample.Length];

    /// <summary>Of the data.</summary>
    public double[] After(Change[] breaks)
    {
        Start(world.Fit.Residuals);
        Array.ForEach(breaks, change => Include(change.Row, change.BreakKind));
        return _statistics.Of(_residuals, world.Fit.Residuals, Array.ConvertAll(breaks, change => change.Row));
    }

    /// <summary>With breaks of these kinds, one after another, each where it lowers the sum of squares most.</summary>
    public double[] AfterBest(ReadOnlySpan<double> errors, ReadOnlySpan<BreakKind> kinds)
    {
        Start(errors);
        int margin = Candidates.MarginOf(errors.Length);
        Span<int> rows = stackalloc int[kinds.Length];
        for (int found = 0; found < kinds.Length; found++)
        {
            rows[found] = margin + Vectors.ArgMax(_scan.Gains(_residuals, kinds[found])[margin..^(margin - 1)]);
            Include(rows[found], kinds[found]);
        }

        return _statistics.Of(_residuals, errors, rows);
    }

    private void Start(ReadOnlySpan<double> errors)
    {
        errors.CopyTo(_residuals);
        _scan.Reset();
        _scan.Clear(_residuals);
    }

    private void Include(int row, BreakKind kind)
    {
        _scan.Include(row, kind);
        _scan.Clear(_residuals);
    }
}
