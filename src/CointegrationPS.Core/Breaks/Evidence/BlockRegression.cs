using System.Runtime.CompilerServices;
using CointegrationPS.Bootstrap;
using CointegrationPS.Numerics;

namespace CointegrationPS.Breaks.Evidence;

/// <summary>
/// The steady model fitted to block means under one kind of error, and the Bayes factor of each candidate against it.
/// All that does not depend on the response is done once. Safe to share between threads.
/// </summary>
internal sealed class BlockRegression
{
    /// <summary>Zellner's g: a change is expected to be about 14 standard errors in size.</summary>
    private const double PriorInformation = 200;

    private readonly double _logDeterminant;

    /// <summary>For each block: what a mean of 1 there leaves as whitened residuals.</summary>
    private readonly double[][] _residualsOfBlock;

    /// <summary>For each block: the candidates' whitened columns there, less what the model explains of them.</summary>
    private readonly double[][] _columnsInBlock;

    private readonly (int[] Columns, double[][] Factor, double Weight)[] _candidates;

    /// <summary>The further columns take out the endogeneity of the regressors.</summary>
    public BlockRegression(BlockErrors errors, double[][] model, double[][] endogeneity, Candidates candidates)
    {
        int count = model[0].Length;
        LeastSquares solver = LeastSquares.Of([.. model.Concat(endogeneity).Select(errors.Whitened)], count);
        int[] identified = [.. Enumerable.Range(0, model.Length).Except(solver.DependentColumns)];
        Freedom = count - identified.Length - endogeneity.Length;
        _logDeterminant = errors.LogScale + identified.Sum(j => Math.Log(solver.Triangle(j, j)));

        double[] ResidualsOfBlock(int block) =>
            solver.Residuals(
                errors.Whitened([.. Enumerable.Range(0, count).Select(other => other == block ? 1.0 : 0)])
            );

        // A change that the model already has leaves nothing but rounding.
        double[] Beyond(double[] means)
        {
            double[] column = solver.Residuals(errors.Whitened(means));
            return Vectors.SumOfSquares(column) > 1e-12 * solver.ExplainedSumOfSquares ? column : new double[count];
        }

        _residualsOfBlock = [.. Enumerable.Range(0, count).Select(ResidualsOfBlock)];
        double[][] columns = [.. candidates.Columns.Select(Beyond)];
        _columnsInBlock = Resampling.ByStatistic(columns);
        _candidates =
        [
            .. candidates.Changes.Concat(candidates.Curves).Select(candidate => Prepared(candidate, columns)),
        ];
    }

    public int Freedom { get; }

    /// <summary>
    /// The restricted log likelihood of the steady model. Each change's Bayes factor times its prior is written too,
    /// and then each curve's.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public double Weigh(double[] means, Span<double> factors)
    {
        Span<double> residuals = stackalloc double[means.Length];
        Span<double> products = stackalloc double[_columnsInBlock[0].Length];
        Combine(_residualsOfBlock, means, residuals);
        Combine(_columnsInBlock, residuals, products);
        double squares = Math.Max(Vectors.SumOfSquares(residuals), 1e-290);
        Vectors.Scale(products, 1 / Math.Sqrt(squares));

        Span<double> own = stackalloc double[Candidates.WavesOfWalk];
        for (int place = 0; place < _candidates.Length; place++)
        {
            (int[] columns, double[][] factor, double weight) = _candidates[place];
            for (int j = 0; j < columns.Length; j++)
            {
                own[j] = products[columns[j]];
            }

            Cholesky.SolveLower(factor, own);
            double left = 1;
            for (int j = 0; j < columns.Length; j++)
            {
                left -= own[j] * own[j];
            }

            factors[place] = weight * Power(1 / Math.Sqrt(Math.Max(left, 1e-6)), Freedom);
        }

        return -_logDeterminant - (Freedom / 2.0 * Math.Log(squares));
    }

    private static (int[], double[][], double) Prepared(Candidate candidate, double[][] columns)
    {
        double[][] own = Array.ConvertAll(candidate.Columns, place => columns[place]);
        double[] precisions = Array.ConvertAll(own, column =>
            1 / candidate.Variance ?? Math.Max(Vectors.SumOfSquares(column) / PriorInformation, 1e-100)
        );
        double[][] factor = Cholesky.Factor(own.Length, (i, j) =>
            Vectors.Dot(own[i], own[j]) + (i == j ? precisions[i] : 0)
        );
        double weight = candidate.Prior;
        for (int j = 0; j < own.Length; j++)
        {
            weight *= Math.Sqrt(precisions[j]) / factor[j][j];
        }

        return (candidate.Columns, factor, weight);
    }

    private static void Combine(double[][] vectors, ReadOnlySpan<double> weights, Span<double> sum)
    {
        for (int j = 0; j < vectors.Length; j++)
        {
            Vectors.AddScaled(sum, weights[j], vectors[j]);
        }
    }

    /// <summary>By squaring, which is several times faster than Math.Pow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Power(double value, int exponent)
    {
        double power = 1;
        for (; exponent > 0; exponent >>= 1, value *= value)
        {
            power *= (exponent & 1) == 1 ? value : 1;
        }

        return power;
    }
}
