using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks.Evidence;

/// <summary>The changes that a test weighs, each as a few further columns of block means.</summary>
internal sealed class Candidates
{
    /// <summary>The share of the points at each end in which only quick shifts are tried.</summary>
    public const double Edge = 0.1;

    /// <summary>
    /// The share in which none is, and the fewest points. The last errors of a y that lies ahead are news.
    /// </summary>
    private const double OuterEdge = 0.04;

    public const int ShortestEdge = 12;

    /// <summary>The share around a known change in which none is tried.</summary>
    private const double Margin = 0.05;

    public const int LeastMargin = 5;

    // Prior odds against one quick shift. A gradual shift has even odds.
    private const double OddsOfTwoShifts = 0.5;
    private const double OddsOfEdges = 0.01;
    private const double OddsOfTurn = 0.75;
    private const double OddsOfJumpAndTurn = 0.25;

    private const double BetweenDates = 0.02;
    private const double BetweenTwoShifts = 0.12;
    private const double ReachOfRamp = 0.05;

    /// <summary>A relation needs this share of the points to be shown, and its end as many.</summary>
    private const double ShortestPart = 0.2;

    private const double BetweenEnds = 0.05;

    /// <summary>A random walk is mostly its first few sine waves (Karhunen and Loève).</summary>
    public const int WavesOfWalk = 7;

    /// <summary>By the end, the walk has about twenty times the deviation of the errors.</summary>
    private const double VarianceOfWalk = 400;

    private readonly Blocks _blocks;
    private readonly List<double[]> _columns = [];
    private readonly List<Candidate> _changes = [];

    private Candidates(SlowSeries series, Blocks blocks)
    {
        _blocks = blocks;
        int PowerOfX(int power) => Add(blocks.CellMeans(Array.ConvertAll(series.X, x => Math.Pow(x, power))));
        Curves =
        [
            .. series.NextPowers.Select(power => new Candidate(
                ChangeKind.None,
                [],
                [PowerOfX(power)],
                1.0 / series.NextPowers.Length
            )),
        ];
    }

    public IReadOnlyList<double[]> Columns => _columns;

    public Candidate[] Changes => field ??= Normalised(_changes, 1);

    /// <summary>The steady relations of a wider form.</summary>
    public Candidate[] Curves { get; }

    /// <summary>Shifts, quick or gradual, two shifts, and changes of slope with or without a jump.</summary>
    public static Candidates OfBreaks(SlowSeries series, Blocks blocks, BreakKind? only, int[] knownRows)
    {
        Candidates all = new(series, blocks);
        int margin = MarginOf(series.Length);
        int[] ends = [0, .. knownRows, series.Length];
        int[] dates =
        [
            .. all.Dates(Edge, BetweenDates)
                .Where(cell => ends.All(end => Math.Abs(blocks.RowOf(cell) - end) >= margin)),
        ];
        double[] x = blocks.CellMeans(series.X);
        Dictionary<int, int> shift = dates.ToDictionary(
            cell => cell,
            cell => all.Add(SlowSeries.Shift(blocks.Cells, cell))
        );
        if (only != BreakKind.Slope)
        {
            int Ramp(int cell) => all.Add(SlowSeries.Shift(blocks.Cells, cell, ReachOfRamp * blocks.Cells));
            bool IsAtAnEdge(int cell) =>
                Math.Min(cell, blocks.Cells - cell) < (Edge * blocks.Cells) - 1
                && ends.All(end => Math.Abs(blocks.RowOf(cell) - end) >= ShortestEdge);
            int[] coarse = [.. dates.Where((_, place) => place % 2 == 0)];
            all.AddFamily(1, dates.Select(cell => new Candidate(ChangeKind.Level, [cell], [shift[cell]])));
            all.AddFamily(
                OddsOfEdges,
                all.Dates(OuterEdge, BetweenDates)
                    .Where(IsAtAnEdge)
                    .Select(cell => new Candidate(
                        ChangeKind.Level,
                        [cell],
                        [all.Add(SlowSeries.Shift(blocks.Cells, cell))]
                    ))
            );
            all.AddFamily(1, coarse.Select(cell => new Candidate(ChangeKind.Level, [cell], [Ramp(cell)])));
            all.AddFamily(
                OddsOfTwoShifts,
                from first in coarse
                from second in coarse
                where second - first >= BetweenTwoShifts * blocks.Cells
                select new Candidate(ChangeKind.Level, [first, second], [shift[first], shift[second]])
            );
        }

        if (only != BreakKind.Level)
        {
            Dictionary<int, int> turn = dates.ToDictionary(cell => cell, cell => all.Add(SlowSeries.Turn(x, cell)));
            all.AddFamily(OddsOfTurn, dates.Select(cell => new Candidate(ChangeKind.Slope, [cell], [turn[cell]])));
            all.AddFamily(
                OddsOfJumpAndTurn,
                dates.Select(cell => new Candidate(ChangeKind.Slope, [cell], [shift[cell], turn[cell]]))
            );
        }

        return all;
    }

    /// <summary>A random walk that joins the errors from a date on, or until one.</summary>
    public static Candidates OfEnds(SlowSeries series, Blocks blocks)
    {
        Candidates all = new(series, blocks);
        Candidate Walk(ChangeKind kind, int date)
        {
            double Progress(int cell) =>
                kind == ChangeKind.Ended ? (cell + 0.5 - date) / (blocks.Cells - date) : (date - cell - 0.5) / date;
            int Wave(int number)
            {
                double frequency = Math.PI * (number + 0.5);
                double At(int cell) => Math.Sqrt(2) * Math.Sin(frequency * Math.Max(0, Progress(cell))) / frequency;
                return all.Add([.. Enumerable.Range(0, blocks.Cells).Select(At)]);
            }

            return new(kind, [date], [.. Enumerable.Range(0, WavesOfWalk).Select(Wave)]) { Variance = VarianceOfWalk };
        }

        all.AddFamily(1, all.Dates(ShortestPart, BetweenEnds).Select(date => Walk(ChangeKind.Ended, date)));
        all.AddFamily(1, all.Dates(ShortestPart, BetweenEnds).Select(date => Walk(ChangeKind.Began, date)));
        return all;
    }

    public static int MarginOf(int length) => Math.Max(LeastMargin, (int)(Margin * length));

    private static Candidate[] Normalised(IReadOnlyList<Candidate> family, double total)
    {
        double sum = family.Sum(candidate => candidate.Prior);
        return [.. family.Select(candidate => candidate with { Prior = total * candidate.Prior / sum })];
    }

    private IEnumerable<int> Dates(double margin, double between) =>
        MathNet
            .Numerics.Generate.LinearSpaced((int)Math.Round((1 - (2 * margin)) / between) + 1, margin, 1 - margin)
            .Select(share => (int)Math.Round(share * _blocks.Cells))
            .Distinct();

    private int Add(double[] cells)
    {
        _columns.Add(_blocks.OfCells(cells));
        return _columns.Count - 1;
    }

    private void AddFamily(double prior, IEnumerable<Candidate> family) =>
        _changes.AddRange(Normalised([.. family], prior));
}
