using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Estimation;

/// <summary>A curve's shape in one sentence, in the units that the series had before any logarithm.</summary>
internal sealed class ShapeWords(CurveShape shape, Sample sample)
{
    private readonly Control _x = sample.Columns()[0];
    private readonly string _y = sample.Columns()[1].OriginalName;
    private readonly bool? _bends = shape.Bends;

    public string Sentence()
    {
        if (shape.Stretches is not [CurveShape.Stretch first, ..])
        {
            return $"{_y} is not shown to rise or fall with {_x.OriginalName} anywhere in the data.";
        }

        string course =
            $"{_y} {(first.Sign > 0 ? "rises" : "falls")} as {_x.OriginalName} grows"
            + string.Concat(shape.TurningPoints.Select(Turn));
        return _bends is null ? $"As a description only, {course}." : $"{course}{Bend(first.Sign)}{Unclear()}.";
    }

    private string Turn(TurningPoint point) =>
        $", until about {Shown(point.X)}"
        + (point is { Lower: double lower, Upper: double upper } ? $" ({Shown(lower)} to {Shown(upper)})" : "")
        + $", then {(point.Kind == "Peak" ? "falls" : "rises")}";

    private string Bend(int sign)
    {
        string logs = sample.Labels.XIsLogged || sample.Labels.YIsLogged ? " on a logarithmic scale" : "";
        return shape.TurningPoints is not [] ? ""
            : _bends is false ? $", and no bend is shown{logs}"
            : shape.SlopeChange is int change and not 0
                ? $", {(change == sign ? "more" : "less")} steeply at the top than at the bottom{logs}"
            : $", but not in a straight line{logs}";
    }

    /// <summary>The stretch around a turning point is its interval, and has been told.</summary>
    private string Unclear()
    {
        (CurveShape.Stretch[] known, (double least, double most)) = (shape.Stretches, Vectors.Range(sample.X));
        string?[] places =
        [
            Shown(known[0].From) == Shown(least) ? null : $"below {Shown(known[0].From)}",
            .. known
                .Zip(known.Skip(1))
                .Where(pair => pair.First.Sign == pair.Second.Sign)
                .Select(pair => $"from {Shown(pair.First.To)} to {Shown(pair.Second.From)}"),
            Shown(known[^1].To) == Shown(most) ? null : $"above {Shown(known[^1].To)}",
        ];
        return string.Join(" or ", places.OfType<string>()) is [_, ..] list
            ? $"; its direction is not shown {list}"
            : "";
    }

    /// <summary>To a few hundredths of the range of x, since more digits would be false precision.</summary>
    private string Shown(double x)
    {
        (double least, double most) = Vectors.Range(sample.X);
        double relativeRange = _x.IsLogged ? most - least : (most - least) / Math.Abs(x);
        int digits = (int)Math.Clamp(3.7 - Math.Log10(relativeRange), 2, 15);
        return ShowRound(_x.InOriginalUnits(x), digits);
    }
}
