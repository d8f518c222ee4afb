using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Regression;

/// <summary>A stretch in which both series stand still is one point, which any relation can fit exactly.</summary>
internal static class FrozenStretch
{
    /// <summary>A shorter one sways no test.</summary>
    private const double LeastShare = 0.05;

    /// <summary>The fit with one point for each, and a note on its sample.</summary>
    public static ModelFit RemovedFrom(ModelFit fit, Work work)
    {
        Sample sample = fit.Sample;
        double Moves(int t) => sample.X[t] != sample.X[t - 1] || sample.Y[t] != sample.Y[t - 1] ? 1 : 0;
        if (
            DataChecks.FrozenRun(Vectors.RunningSums([.. Enumerable.Range(1, sample.Length - 1).Select(Moves)]))
                is not { Start.Value: int first, End.Value: int end }
            || end - first < LeastShare * sample.Length
        )
        {
            return fit;
        }

        string frozen = $"Both series stand still from {sample.TimeAt(first)} to {sample.TimeAt(end - 1)}";
        Sample rest = sample
            .Except((first + 1)..end, $"{frozen}, which counts as one point.")
            .Without(control => Sample.IsConstant(control.Values));
        return rest.Length >= ModelFit.ShortestFor(fit.ParameterCount)
            ? RemovedFrom(new(rest, fit.Model with { Terms = TermBuilder.Within(rest, fit.Model.Terms) }, work), work)
            : throw new CointegrationException(ErrorId.TooFewPoints, $"{frozen}, and the rest cannot carry the model.");
    }
}
