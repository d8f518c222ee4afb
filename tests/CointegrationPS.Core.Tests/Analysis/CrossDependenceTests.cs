using CointegrationPS.Data;
using CointegrationPS.Panels;
using CointegrationPS.Tests.Support;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.Analysis;

[Trait("Kind", Slow)]
public class CrossDependenceTests
{
    /// <summary>The series are independent, so 5% is right; 0.08 is three standard errors above it.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.85)]
    [InlineData(1)]
    public void PersistentResidualsAreNotTakenForCommonShocks(double root)
    {
        bool Rejects(int replication)
        {
            var random = Stream(replication);
            Sample[] series = [.. Enumerable.Range(0, 12).Select(_ => Line(Pair(random, 60, 0, root, _ => 0.5)))];
            var members = new Panel(series).Members;
            return CrossDependenceResult
                .Of([.. members.Select(member => Helpers.Fit(member))], members[0], 0.05)
                .Reject;
        }

        Assert.InRange(Enumerable.Range(0, 500).Count(Rejects) / 500.0, 0.01, 0.08);
    }
}
