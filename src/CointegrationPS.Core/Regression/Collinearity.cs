using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression;

internal static class Collinearity
{
    /// <summary>Names a term that the columns before it explain. A curve answers for its own parameters.</summary>
    public static void Refuse(LeastSquares design, ModelFit fit, string where = "on these data")
    {
        int column = design.DependentColumns.FirstOrDefault(index => index >= fit.CurveParameterCount, -1);
        if (column < 0 || column >= fit.ParameterCount)
        {
            return;
        }

        string Name(int index) =>
            index < fit.CurveParameterCount
                ? $"the curve in {Quote(fit.Sample.Labels.XName)}"
                : Quote(fit.ParameterNames[index]);
        string sources = ShowList(design.SourcesOf(column).Select(Name).Distinct());
        throw new CointegrationException(
            ErrorId.SingularFit,
            sources.Length == 0
                ? $"The term {Name(column)} is zero throughout {where}; leave it out."
                : $"The term {Name(column)} is collinear with {sources} {where}, "
                    + "so their effects cannot be told apart. Leave one out."
        );
    }
}
