using CointegrationPS.Data;
using CointegrationPS.Tests.Support;

namespace CointegrationPS.Tests;

public class ArchitectureTests
{
    /// <summary>The order is read from the table in CONTRIBUTING.md, so that the two cannot part.</summary>
    [Fact]
    public void EachFolderUsesOnlyThoseAboveIt()
    {
        var order = File.ReadLines(Path.Combine(Root, "CONTRIBUTING.md"))
            .SkipWhile(line => line != "| Folder | Holds |")
            .Skip(2)
            .TakeWhile(line => line.Length > 0)
            .Select(line => line.Split('|')[1].Trim())
            .ToList();
        var core = typeof(Sample).Assembly;
        bool IsOurs(Type type) =>
            type.Assembly == core && type.Namespace?.StartsWith("CointegrationPS.", StringComparison.Ordinal) == true;

        int Rank(Type type) =>
            type.DeclaringType is not null ? Rank(type.DeclaringType) : order.IndexOf(type.Namespace.Split('.')[1]);

        var types = core.GetTypes().Where(IsOurs).ToArray();
        Assert.DoesNotContain(types, type => Rank(type) < 0);
        var upward = types.SelectMany(type =>
            Compiled
                .TypesUsedBy(type)
                .Where(used => IsOurs(used) && Rank(used) > Rank(type))
                .Select(used => $"{type} uses {used}")
        );
        Assert.Empty(upward.Distinct());
        Assert.Contains(typeof(CointegrationPS.Numerics.Vectors), Compiled.TypesUsedBy(typeof(Sample)));
    }
}
