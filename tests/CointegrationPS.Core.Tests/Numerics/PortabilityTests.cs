using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Simulation.Studies;

namespace CointegrationPS.Tests.Numerics;

public sealed class PortabilityTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    /// <summary>By hand: 15^3 = 3375, 1024^0.9 = 512, 512^(2/9) = 4, and 1600 / 100 = 2^4.</summary>
    [Fact]
    public void RootsAreExactAtWholePowersAndOnEitherSide()
    {
        Assert.Equal([14, 15, 15], Enumerable.Range(3374, 3).Select(n => WholeRoot.Floor(n, 1, 3)));
        Assert.Equal([511, 512, 512], Enumerable.Range(1023, 3).Select(n => WholeRoot.Floor(n, 9, 10)));
        Assert.Equal([3, 4, 4], Enumerable.Range(511, 3).Select(n => WholeRoot.Floor(n, 2, 9)));
        Assert.Equal([7, 8, 8], Enumerable.Range(1599, 3).Select(n => WholeRoot.SchwertFloor(4, n)));
        Assert.Equal([24, 24, 25], Enumerable.Range(1599, 3).Select(n => WholeRoot.SchwertCeiling(12, n)));
    }

    [Fact]
    public void AFilterInPiecesIsThePlainSum()
    {
        var random = new Random(1);
        var input = Enumerable.Range(0, 300_000).Select(_ => random.NextDouble() - 0.5).ToArray();
        var impulse = Enumerable.Range(1, 200_000).Select(k => Math.Pow(k, -0.7)).ToArray();
        var output = new CausalFilter(impulse, input.Length, One).Apply(input, One);
        foreach (var t in new[] { 0, 131_071, 131_072, 262_144, 299_999 })
        {
            Close(impulse.Take(t + 1).Select((weight, k) => weight * input[t - k]).Sum(), output[t], 0, 1e-11);
        }
    }

    /// <summary>Only Windows refuses to replace a file that is open.</summary>
    [Fact]
    public async Task AFileIsReplacedOnceItsReaderLetsGo()
    {
        var path = Path.Combine(_folder.FullName, "scanned");
        File.WriteAllText(path, "old");
        var reader = File.OpenRead(path);
        var writing = Task.Run(
            () => AtomicFile.Write(path, "new"u8, overwrite: true),
            TestContext.Current.CancellationToken
        );
        await Task.Delay(100, TestContext.Current.CancellationToken);
        reader.Dispose();
        await writing;
        Assert.Equal("new", File.ReadAllText(path));
    }

    [Fact]
    public void AUnixDeviceIsNoFileToWrite()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no /dev.");
        Assert.Contains(
            "devices",
            Assert.Throws<CointegrationException>(() => FileName.RequireWritable("/dev/null")).Message
        );
        FileName.RequireWritable("/dev/shm/study.json");
    }

    [Fact]
    public void APassingFailureIsTriedAgain()
    {
        var attempts = 0;
        AtomicFile.Retry(() => _ = ++attempts < 4 ? throw new UnauthorizedAccessException() : 0);
        Assert.Equal(4, attempts);
    }

    [Fact]
    public void ASaveThatFailsDuringAStudyIsAWarning()
    {
        var vanishing = _folder.CreateSubdirectory("vanishing").FullName;
        var work = new Work(
            1,
            (_, _) =>
            {
                if (Directory.Exists(vanishing))
                {
                    Directory.Delete(vanishing, recursive: true);
                }
            },
            CancellationToken.None
        );
        var warnings = new List<string>();
        var state = StudyRunner.Run(
            new([Design(40)], 10, 1),
            1,
            1,
            Path.Combine(vanishing, "study.json"),
            work,
            warnings.Add
        );
        Assert.Equal(0, state.Remaining());
        Assert.Contains("The study goes on", warnings[0]);
    }
}
