using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Estimation;

/// <summary>A curve's shape in one sentence, in the units that the series had before any logarithm.</summary>
internal sealed class ShapeWords(CurveShape shape, Sample sample)
{
    private readonly Control _x = sample.Columns()[0];
    private readonly string _y = sample.Columns()[1].OriginalName;
    private readonly (double Least, double Most) _range = Vectors.Range(sample.X);

    /// <summary>The provisos open the sentence.</summary>
    public string Sentence(params string?[] provisos)
    {
        string opening = string.Join(" and ", provisos.OfType<string>()) is [char first, .. string rest]
            ? $"{char.ToUpperInvariant(first)}{rest}, {_y}"
            : _y;
        if (shape.Direction == 0)
        {
            return $"{opening} is not shown to rise or fall with {_x.OriginalName} anywhere in the data.";
        }

        (double From, double To)? span = shape.Throughout;
        return $"{opening} {(shape.Direction > 0 ? "rises" : "falls")}{(span is null ? " on the whole" : "")} as "
            + $"{_x.OriginalName} grows{string.Concat(shape.TurningPoints.Select(Turn))}"
            + $"{Bend()}{Unclear(span ?? _range)}.";
    }

    private string Turn(TurningPoint point) =>
        $", until about {Shown(point.X)}"
        + (point is { Lower: double lower, Upper: double upper } ? $" ({Shown(lower)} to {Shown(upper)})" : "")
        + $", then {(point.Kind == "Peak" ? "falls" : "rises")}";

    private string Bend()
    {
        string logs = sample.Labels.XIsLogged || sample.Labels.YIsLogged ? " on a logarithmic scale" : "";
        return shape.TurningPoints is not [] || shape.Bends is not bool bends ? ""
            : !bends ? $", and no bend is shown{logs}"
            : shape.SlopeChange is int change and not 0
                ? $", {(change == shape.Direction ? "more" : "less")} steeply at the top than at the bottom{logs}"
            : $", but not in a straight line{logs}";
    }

    private string Unclear((double From, double To) span)
    {
        string?[] places =
        [
            Shown(span.From) == Shown(_range.Least) ? null : $"below {Shown(span.From)}",
            Shown(span.To) == Shown(_range.Most) ? null : $"above {Shown(span.To)}",
        ];
        return string.Join(" or ", places.OfType<string>()) is [_, ..] list
            ? $"; its direction is not shown {list}"
            : "";
    }

    /// <summary>To a few hundredths of the range of x, since more digits would be false precision.</summary>
    private string Shown(double x)
    {
        double relativeRange = (_range.Most - _range.Least) / (_x.IsLogged ? 1 : Math.Abs(x));
        return ShowRound(_x.InOriginalUnits(x), (int)Math.Clamp(3.7 - Math.Log10(relativeRange), 2, 15));
    }
}
