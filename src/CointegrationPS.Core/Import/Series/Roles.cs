using CointegrationPS.Foundation;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>The x, y and controls of one series. Where a list or wildcard makes several, each has a name.</summary>
internal sealed record Roles<T>(T? X, T? Y, T[] Controls, string? Name)
    where T : class
{
    /// <summary>A wildcard leaves out what a name or a narrower wildcard takes.</summary>
    public static Roles<T>[] Assign(
        Asked[] xs,
        Asked[] ys,
        Asked[] controls,
        Func<T, string> nameOf,
        Func<T, T> unnamed
    )
    {
        Asked[] all = [.. xs, .. ys, .. controls];
        IEnumerable<T> Kept(Asked asked) =>
            asked.Found.ExceptBy(
                all.Where(other => other.Breadth < asked.Breadth).SelectMany(other => other.Found).Select(unnamed),
                unnamed
            );
        T[] x = [.. xs.SelectMany(Kept).Distinct()];
        T[] y = [.. ys.SelectMany(Kept).Distinct()];
        T[] held = [.. controls.SelectMany(Kept)];
        string? fault =
            Array.Find(all, asked => !Kept(asked).Any()) is Asked empty
                ? $"{Quote(empty.Name)} matches no column beside those that are named already."
            : y.Length > 1 && x.Length != 1 ? "Several y need one x, so name that with -XColumn."
            : LabelText.Repeated((x.Length > 1 ? x : y).Select(nameOf)).FirstOrDefault() is string twice
                ? $"Several columns are called {Quote(twice)}. Give the numbers of those you mean, one at a time."
            : null;
        return fault is not null ? throw new CointegrationException(ErrorId.ColumnNotFound, fault)
            : x.Length > 1 ? [.. x.Select(one => new Roles<T>(one, y.FirstOrDefault(), held, nameOf(one)))]
            : ys.Sum(asked => asked.Found.Length) > 1
                ? [.. y.Select(one => new Roles<T>(x.FirstOrDefault(), one, held, nameOf(one)))]
            : [new(x.FirstOrDefault(), y.FirstOrDefault(), held, null)];
    }

    /// <summary>A name that the user gave, and what it stands for.</summary>
    internal sealed record Asked(string Name, T[] Found, bool IsWildcard = false)
    {
        public int Breadth => IsWildcard ? Found.Length : 0;
    }
}
