using System.Collections;
using System.Text;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Tests.Import;

/// <summary>A price such as 1.234 does not settle its decimal mark, so the other columns are asked.</summary>
public class ManyColumnTests
{
    [Fact]
    public void AColumnIsReadNoMoreOftenAmongMany()
    {
        static int Passes(int count)
        {
            CountedColumn[] columns = [.. Enumerable.Range(0, count).Select(_ => new CountedColumn())];
            Table table = new("the input", [.. columns.Select((_, i) => $"S{i}")], columns);
            Assert.All(Clean(Every(table), new()), sample => Assert.Equal(1.234, sample.X[0]));
            return columns[0].Passes;
        }

        Assert.Equal(Passes(3), Passes(30));
    }

    [Fact]
    public void TheSurveyOfTheColumnsCanBeStopped()
    {
        using var stop = new CancellationTokenSource();
        var bytes = Encoding.UTF8.GetBytes("Year,A,B\n2000,1.234,2.345\n2001,1.235,2.346");
        var table = new FileFormat().Read(bytes, "'test'", [], new Work(1, null, stop.Token));
        stop.Cancel();
        Assert.Throws<OperationCanceledException>(() => Every(table));
    }

    private static SeriesSource[] Every(Table table) => EverySeries.Of(new(table, new()), [], new(), _ => { });

    private sealed class CountedColumn : IReadOnlyList<object?>
    {
        private readonly List<object?> _cells = ["1.234", "1.345", "1.111"];

        public int Passes { get; private set; }

        public int Count => _cells.Count;

        public object? this[int index] => _cells[index];

        public IEnumerator<object?> GetEnumerator()
        {
            Passes++;
            return _cells.GetEnumerator();
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
