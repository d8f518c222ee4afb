using CointegrationPS.Data;
using CointegrationPS.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace CointegrationPS.Panels.CommonFactors;

/// <summary>
/// Banerjee and Carrion-i-Silvestre's (2017) statistic: Pesaran's (2007) mean of cross-sectionally augmented
/// Dickey-Fuller ratios, of the deviations from the pooled common-effects estimate. For one thread.
/// </summary>
internal sealed class CipsStatistic(FactorDesign design)
{
    /// <summary>Pesaran's limits for a ratio, which keep one series from deciding.</summary>
    private readonly (double Least, double Most) _limits = design.HasTrend ? (-6.42, 1.70) : (-6.19, 2.61);

    private readonly Solvers[] _solvers = Array.ConvertAll(design.Members, member => new Solvers(member, design));

    /// <summary>
    /// For each series of the last panel, the products of its pooled columns and y, net of the panel's means.
    /// </summary>
    public Matrix<double>[] Products { get; } =
        Array.ConvertAll(design.Members, _ =>
            Matrix<double>.Build.Dense(design.PooledCount + 1, design.PooledCount + 1)
        );

    /// <summary>The pooled coefficients that such products give.</summary>
    public static double[] Solve(Matrix<double> products) =>
        new NestedRegression(products.RowCount - 1, products.At).Coefficients(products.RowCount - 1);

    public double Of((Regressors Regressors, double[] Y)[] panel)
    {
        (double[][] deviations, double[][] means) = Pool(panel);
        return Of(deviations, means);
    }

    public double Of(double[][] deviations, double[][] means)
    {
        double[][] factors = [design.Mean(deviations), .. means[..(design.Factors - 1)]];
        return deviations
            .Select((own, i) => Math.Clamp(TRatio(i, own, factors), _limits.Least, _limits.Most))
            .Average();
    }

    /// <summary>Each series' deviations, which keep the factors, and the panel's mean of each pooled column.</summary>
    public (double[][] Deviations, double[][] Means) Pool((Regressors Regressors, double[] Y)[] panel)
    {
        double[]?[][] columns =
        [
            .. design.Members.Zip(panel, (member, own) =>
                (double[]?[])[.. design.Pooled(member, own.Regressors), own.Y]
            ),
        ];
        double[][] means = [.. columns[0].Select((_, column) => design.Mean(columns.Select(own => own[column])))];
        for (int i = 0; i < columns.Length; i++)
        {
            Multiply(i, columns[i], means);
        }

        double[] pooled = Solve(Products.Aggregate((sum, own) => sum + own));
        return (Array.ConvertAll(columns, own => Deviations(own, pooled)), means);
    }

    /// <summary>The last column less the others times their coefficients.</summary>
    public static double[] Deviations(double[]?[] columns, double[] pooled)
    {
        double[] deviations = [.. columns[^1]!];
        for (int j = 0; j < pooled.Length; j++)
        {
            if (columns[j] is double[] column)
            {
                Vectors.AddScaled(deviations, -pooled[j], column);
            }
        }

        return deviations;
    }

    private double[] AtOwnDates(int member, double[] ofPanel) =>
        Array.ConvertAll(design.Members[member].Places, place => ofPanel[place]);

    private void Multiply(int member, double[]?[] columns, double[][] means)
    {
        Solvers solvers = _solvers[member];
        foreach ((int j, double[] mean) in means.Index())
        {
            AtOwnDates(member, mean).CopyTo(solvers.OnMeans.Column(j));
        }

        solvers.OnMeans.Factor(solvers.OnOwn);
        double[][] net = new double[columns.Length][];
        for (int j = 0; j < net.Length; j++)
        {
            net[j] = solvers.OnOwn.Residuals(columns[j] ?? new double[design.Members[member].Length]);
            solvers.OnMeans.Solve(net[j]);
            for (int k = 0; k <= j; k++)
            {
                Products[member][j, k] = Products[member][k, j] = Vectors.Dot(net[j], net[k]);
            }
        }
    }

    /// <summary>Of the last deviation, which is the last column.</summary>
    private double TRatio(int member, double[] deviations, double[][] factors)
    {
        (Solvers solvers, int lags, int next) = (_solvers[member], design.Lags, 0);
        void AddChanges(double[] changes, int firstLag)
        {
            for (int lag = firstLag; lag <= lags; lag++)
            {
                changes.AsSpan((lags - lag)..^lag).CopyTo(solvers.OnLags.Column(next++));
            }
        }

        foreach (double[] factor in factors.Select(ofPanel => AtOwnDates(member, ofPanel)))
        {
            factor.AsSpan(lags..^1).CopyTo(solvers.OnLags.Column(next++));
            AddChanges(Vectors.Differences(factor), 0);
        }

        double[] own = Vectors.Differences(deviations);
        AddChanges(own, 1);
        deviations.AsSpan(lags..^1).CopyTo(solvers.OnLags.Column(next));
        solvers.OnLags.Factor(solvers.OnOwnInChanges);
        Span<double> residuals = own.AsSpan(lags);
        solvers.OnOwnInChanges.Solve(residuals);
        solvers.OnLags.Solve(residuals);
        return solvers.OnLags.RotatedResponse(next)
            / Math.Sqrt(Vectors.SumOfSquares(residuals) / design.Members[member].Freedom);
    }

    private sealed class Solvers(FactorDesign.Member member, FactorDesign design)
    {
        public LeastSquares OnOwn { get; } = LeastSquares.Of([.. member.Own], member.Length);

        public LeastSquares OnMeans { get; } = new(member.Length, design.PooledCount + 1);

        public LeastSquares OnOwnInChanges { get; } =
            LeastSquares.Of(member.OwnInChanges, member.Length - design.Lags - 1);

        public LeastSquares OnLags { get; } = new(member.Length - design.Lags - 1, design.ColumnsOfChanges);
    }
}
