using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Regression;

/// <summary>
/// Refits a whole model to any run of rows. The curve is fitted to what the terms leave (Frisch and Waugh), and a term
/// that the run cannot identify, such as a break outside it, drops out.
/// </summary>
internal sealed class ModelRefitter : IRowRefitter
{
    private readonly LinearTerm[] _terms;
    private readonly LeastSquares? _termFit;
    private readonly IRefitter _curve;

    public ModelRefitter(IFittedCurve curve, LinearTerm[] terms, int length, Work work)
    {
        _terms = terms;
        _termFit = terms.Length == 0 ? null : new LeastSquares(length, terms.Length);
        _curve = curve.CreateRefitter(length, _termFit, work);
    }

    public bool TryResiduals(Regressors source, int firstRow, ReadOnlySpan<double> response, Span<double> residuals)
    {
        for (int j = 0; j < _terms.Length; j++)
        {
            _terms[j].Fill(_termFit!.Column(j), source, firstRow);
        }

        _termFit?.Factor();
        return _curve.TryResiduals(source.X.AsSpan(firstRow, response.Length), response, residuals);
    }
}
