using CointegrationPS.Foundation;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Files.Stata;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Numerics;

namespace CointegrationPS.Tests.Import;

/// <summary>Whatever the damage, a table or the module's own error comes out, in bounded memory.</summary>
public class DamagedStataTests
{
    private const int Trials = 600;

    /// <summary>A byte may become a cell of text, and an error has its stack.</summary>
    private const int AllowedPerByte = 100;
    private const int AllowedAnyway = 100_000;

    private static readonly ulong[] Counts =
    [
        0,
        0x7FFF,
        1 << 20,
        1 << 26,
        int.MaxValue,
        1UL << 31,
        1UL << 61,
        ulong.MaxValue,
    ];

    public static TheoryData<string, int> Files =>
        new()
        {
            { "types-114-lsf", 1 },
            { "types-115-msf", 2 },
            { "types-117-msf", 3 },
            { "types-118-lsf", 4 },
            { "types-119-msf", 5 },
            { "dates", 6 },
            { "panel", 7 },
            { "wide", 8 },
            { "types-104-msf", 9 },
            { "types-105-lsf", 10 },
            { "types-108-msf", 11 },
            { "types-110-lsf", 12 },
            { "types-111-msf", 13 },
            { "types-113-lsf", 14 },
            { "xtset-105", 15 },
            { "xtset-117", 16 },
            { "xtset-counter-dated", 17 },
        };

    [Theory, MemberData(nameof(Files))]
    public void RandomDamageIsReadOrRefused(string name, int seed)
    {
        var (whole, random) = (Whole(name), Stream(seed));
        var refused = Enumerable.Range(0, Trials).Count(_ => IsRefused(Damaged(whole, random)));
        Assert.InRange(refused, Trials / 10, Trials * 9 / 10);
    }

    /// <summary>So that no count escapes by chance. Most bytes are the padding of names, and are passed over.</summary>
    [Theory]
    [InlineData("types-105-lsf")]
    [InlineData("types-108-lsf")]
    [InlineData("types-114-lsf")]
    [InlineData("types-119-lsf")]
    public void ALargeNumberAnywhereIsReadOrRefused(string name)
    {
        var whole = Whole(name);
        int[] places = [.. Enumerable.Range(3, whole.Length - 3).Where(at => whole[at] == 0 && whole[at - 3] != 0)];
        Assert.NotEqual(0, places.Count(at => IsRefused([.. whole[..at], 4, .. whole[(at + 1)..]])));
    }

    [Theory]
    [InlineData("types-117-lsf")]
    [InlineData("wide")]
    [InlineData("format-108")]
    [InlineData("xtset-105")]
    public void AFileThatIsCutShortIsRefused(string name)
    {
        var whole = Whole(name);
        for (var length = whole.Length - 1; length > "<stata_dta>".Length; length -= 7)
        {
            Refuses("UnreadableFile", () => Read(whole[..length]), "Stata file that is damaged or cut short");
        }
    }

    /// <summary>
    /// Each byte from the length of the first to the text of the last, and what is then made of them.
    /// </summary>
    [Theory]
    [InlineData("xtset-105")]
    [InlineData("xtset-113")]
    [InlineData("xtset-117")]
    public void DamagedCharacteristicsAreReadOrRefused(string name)
    {
        var whole = Whole(name);
        var (first, last) = (whole.AsSpan().IndexOf("_dta\0"u8) - 5, whole.AsSpan().LastIndexOf("date\0"u8) + 10);
        bool[] refused =
        [
            .. from at in Enumerable.Range(first, last - first)
            from value in new byte[] { 0, 1, 0xFF }
            select IsRefused([.. whole[..at], value, .. whole[(at + 1)..]]),
        ];
        Assert.Equal([false, true], refused.Distinct().Order());
    }

    /// <summary>Three starts and three values precede the texts. All starts become 0, and the texts one.</summary>
    [Fact]
    public void OverlappingLabelsAreRefused()
    {
        var bytes = Whole("types-117-lsf");
        var texts = bytes.AsSpan().IndexOf("Cura"u8);
        bytes.AsSpan(texts - 24, 12).Clear();
        bytes.AsSpan(texts, 20).Replace((byte)0, (byte)' ');
        Refuses("UnreadableFile", () => Read(bytes), "overlap");
    }

    /// <summary>It is read once, so that what is made on first use does not count later.</summary>
    private static byte[] Whole(string name)
    {
        var bytes = File.ReadAllBytes(DataFile($"stata/{name}.dta"));
        Read(bytes);
        return bytes;
    }

    /// <summary>Numbers are decoded on demand, and the settings take effect when the series are sought.</summary>
    private static Table Read(byte[] bytes)
    {
        var table = new FileFormat().Read(bytes, "'test.dta'", [], One);
        _ = table.Columns.SelectMany(column => table[column]).ToArray();
        if (table.Declared.Any(column => column.OrdersRows || column.IsPanel))
        {
            _ = new TableSeries(table, new(), [], []).GroupColumns;
        }

        return table;
    }

    /// <summary>The counts and the rows lie near the two ends, so most damage is done there.</summary>
    private static byte[] Damaged(byte[] whole, RandomStream random)
    {
        int Place() =>
            random.NextIndex(3) switch
            {
                0 => random.NextIndex(100),
                1 => whole.Length - 1 - random.NextIndex(Math.Min(whole.Length, 900)),
                _ => random.NextIndex(whole.Length),
            };

        byte[] bytes = [.. whole];
        for (var edits = 1 + random.NextIndex(3); edits > 0; edits--)
        {
            var rest = bytes.AsSpan(Place());
            if (random.NextIndex(2) == 0)
            {
                rest[0] ^= (byte)(1 + random.NextIndex(255));
                continue;
            }

            var count = BitConverter.GetBytes(Counts[random.NextIndex(Counts.Length)]);
            count = count[..Math.Min(2 << random.NextIndex(3), rest.Length)];
            (random.NextIndex(2) == 0 ? count : [.. Enumerable.Reverse(count)]).CopyTo(rest);
        }

        return random.NextIndex(8) == 0 ? bytes[..Place()] : bytes;
    }

    /// <summary>What has lost its first bytes goes to the reader of text, which has costs of its own.</summary>
    private static bool IsRefused(byte[] bytes)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var failure = Record.Exception(() => Read(bytes));
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.True(failure is null or CointegrationException, failure is CointegrationException ? "" : $"{failure}");
        if (StataFile.Recognises(bytes))
        {
            Assert.InRange(allocated, 0, AllowedAnyway + (AllowedPerByte * bytes.Length));
        }

        return failure is not null;
    }
}
