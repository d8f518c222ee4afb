using System.Globalization;
using System.Text;
using CointegrationPS.Import.Files;

namespace CointegrationPS.Tests.Import;

public enum Trouble
{
    None,
    LastIsCode,
    CodesInside,
    TrueNines,
    MinusFlags,
    CutInNumber,
    DotsForThousands,
    SideBySide,
    CountsDown,
    MonthsWithDots,
    OldShortYears,
    HeaderChanges,
    Stacked,
    TakesTurns,
    CodeChanges,
    BracketedMark,
    YearAboveMonths,
}

/// <summary>One table of two walks, written in a random ordinary way with one trouble.</summary>
internal sealed class TroubledTable
{
    private readonly Random _random;
    private readonly Trouble _trouble;
    private readonly char _delimiter;
    private readonly NumberFormatInfo _numbers;
    private readonly int _decimals;
    private readonly bool _keepsNoughts;

    public TroubledTable(Trouble trouble, Random random)
    {
        (_random, _trouble) = (random, trouble);
        var hasDots = trouble == Trouble.DotsForThousands;
        _delimiter = hasDots ? OneOf('\t', ';', '|') : OneOf(',', ',', ';', '\t', '|');
        var hasComma = hasDots || (_delimiter != ',' && random.Next(2) == 0);
        _numbers = new() { NumberDecimalSeparator = hasComma ? "," : ".", NumberGroupSeparator = hasComma ? "." : "," };
        (_decimals, _keepsNoughts) = (hasDots ? 0 : OneOf(1, 2, 2, 4, 6), random.Next(2) == 0);

        var groups = trouble is Trouble.Stacked or Trouble.TakesTurns or Trouble.CodeChanges ? 2 : OneOf(1, 1, 2);
        groups = trouble is Trouble.SideBySide or Trouble.HeaderChanges or Trouble.YearAboveMonths ? 1 : groups;
        var start = new DateTime(trouble == Trouble.OldShortYears ? 1937 : random.Next(1960, 2005), 1, 1);
        var length = random.Next(30, 100);
        Clean = [.. Enumerable.Range(0, groups).SelectMany(group => Walk(group, groups, start, length))];
    }

    /// <summary>What the table means. A value that it lacks is NaN.</summary>
    public List<(string Group, DateTime Time, double X, double Y)> Clean { get; }

    public bool HasTimes => _trouble is not (Trouble.CountsDown or Trouble.Stacked);

    public string Text { get; private set; }

    public byte[] Write()
    {
        var dates = _trouble switch
        {
            Trouble.MonthsWithDots => "MM.dd.yyyy",
            Trouble.OldShortYears => "dd-MMM-yy",
            Trouble.TakesTurns => "yyyy-MM-dd HH:mm",
            _ => OneOf("yyyy-MM-dd", "yyyy-MM", "dd.MM.yyyy", "M/d/yyyy", "MMM yyyy", "yyyyMMdd", "yyyy'M'MM"),
        };
        var spelled = Spoil();
        List<string> header = [OneOf("Date", "DATE", "Period"), "Prix é", "Y"];
        var rows = Clean
            .Select(
                (row, i) =>
                    new List<string> { Time(i, dates), Number(row.X), spelled.GetValueOrDefault(i) ?? Number(row.Y) }
            )
            .ToList();
        void AddColumn(int at, string name, Func<int, string> cell)
        {
            header.Insert(at, name);
            rows.Index().ToList().ForEach(row => row.Item.Insert(at, cell(row.Index)));
        }

        if (_trouble == Trouble.SideBySide)
        {
            // The second series is shifted by a row, and has the first one's missing time at its end.
            var shifted = rows[1..].Append(rows[0]).Select(row => (Time: row[0], Y: row[2])).ToArray();
            rows.Index().ToList().ForEach(row => row.Item[2] = shifted[row.Index].Y);
            AddColumn(2, OneOf("Day2", "Traded", header[0]), i => shifted[i].Time);
        }

        header[0] = HasTimes ? header[0] : "Obs";
        if (Clean[0].Group is not null)
        {
            AddColumn(_random.Next(2), _trouble == Trouble.Stacked ? "Firm" : OneOf("Ticker", "Firm"), i =>
                _trouble == Trouble.CodeChanges && i < 10 ? "old" : Clean[i].Group
            );
            if (_trouble == Trouble.CodeChanges)
            {
                AddColumn(_random.Next(2), "Number", i => $"{Clean[i].Group[0] + 1000}");
            }
        }

        if (_trouble == Trouble.CountsDown || (HasTimes && _trouble != Trouble.YearAboveMonths && _random.Next(3) == 0))
        {
            rows.Reverse();
        }

        return Save(header, rows);
    }

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private IEnumerable<(string, DateTime, double, double)> Walk(int group, int groups, DateTime start, int length)
    {
        var level = _trouble switch
        {
            Trouble.DotsForThousands => 1000.0,
            Trouble.TrueNines => 8,
            _ => OneOf(20, 50, 300) + (_trouble == Trouble.TakesTurns ? 1000 * group : 0),
        };
        var (x, y) = (level, level);
        for (var i = 0; i < length; i++)
        {
            // With dots, the first value lies above 1,000 and the second below.
            x =
                _trouble == Trouble.DotsForThousands && i < 2
                    ? 1005 - (10 * i)
                    : x * Math.Exp(0.04 * (_random.NextDouble() - 0.5));
            y = x * Math.Exp(0.02 * (_random.NextDouble() - 0.5));
            var time = _trouble == Trouble.TakesTurns ? start.AddHours((24 * i) + (12 * group)) : start.AddMonths(i);
            yield return (
                groups > 1 ? $"{(char)('A' + group)}B" : null,
                time,
                Math.Round(x, _decimals),
                Math.Round(y, _decimals)
            );
        }
    }

    private string Number(double value) =>
        value.ToString(
            _trouble == Trouble.DotsForThousands ? "N0"
                : _keepsNoughts ? $"F{_decimals}"
                : "0.######",
            _numbers
        );

    private string Time(int row, string format)
    {
        var (time, before) = (Clean[row].Time, Clean.Take(row).Count(other => other.Group == Clean[row].Group));
        return _trouble switch
        {
            Trouble.CountsDown => $"T-{(Clean.Count / Clean.DistinctBy(other => other.Group).Count()) - 1 - before}",
            Trouble.Stacked => $"{before + 1}",
            _ => time.ToString(
                _trouble == Trouble.YearAboveMonths
                    ? time.Month == 1
                        ? "yyyy MMM"
                        : "MMM"
                    : format,
                CultureInfo.InvariantCulture
            ),
        };
    }

    /// <summary>The cells of y that are not written as their values.</summary>
    private Dictionary<int, string> Spoil()
    {
        var last = Clean.Count - 1;
        int[] some = [.. Enumerable.Range(0, _random.Next(1, 4)).Select(_ => _random.Next(last)).Distinct()];
        (int[] Rows, double Y, string Cell) change = _trouble switch
        {
            Trouble.LastIsCode => ([last], double.NaN, Number(OneOf(-999, -99.9, -9999, 99999, -1))),
            Trouble.CodesInside => (some, double.NaN, Number(OneOf(-8888, -999, -77, 9999))),
            Trouble.BracketedMark => (some, double.NaN, "[x]"),
            Trouble.TrueNines => ([last - 1, last], -9.9, null),
            _ => ([], 0, null),
        };
        Array.ForEach(change.Rows, row => Clean[row] = Clean[row] with { Y = change.Y });
        return _trouble == Trouble.MinusFlags
            ? some.ToDictionary(row => row, row => Number(-Clean[row].Y))
            : change.Rows.ToDictionary(row => row, _ => change.Cell);
    }

    private byte[] Save(List<string> header, List<List<string>> rows)
    {
        var quotes = _trouble != Trouble.CutInNumber && _random.Next(4) == 0;
        string Line(IEnumerable<string> cells) =>
            string.Join(_delimiter, cells.Select(cell => quotes ? $"\"{cell}\"" : cell));
        List<string> lines =
        [
            .. OneOf<string[]>([], [], ["Prices by month", ""], ["# Downloaded today"]),
            Line(header),
            .. rows.Select(Line),
        ];
        if (_trouble == Trouble.HeaderChanges)
        {
            lines.InsertRange(
                lines.Count - _random.Next(5, 25),
                [.. OneOf<string[]>([], [""]), Line([header[0], "Y", "Prix (new)"])]
            );
        }

        var end = OneOf("\n", "\r\n");
        Text = string.Join(end, lines);

        // Where noughts are left off, 43.2 may be whole, so the cut takes at least all decimals.
        var cell = rows[^1][^1];
        var kept = _keepsNoughts ? cell.Length - 1 : cell.TakeWhile(char.IsAsciiDigit).Count() - 1;
        Text =
            _trouble == Trouble.CutInNumber
                ? Text[..^(cell.Length - _random.Next(1, kept + 1))]
                : Text + OneOf(end, end, "", $"{end}{end}Source: invented{end}");
        var encoding = OneOf(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, TextDecoder.Legacy);
        return [.. encoding.GetPreamble(), .. encoding.GetBytes(Text)];
    }
}
