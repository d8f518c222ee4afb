using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Numerics;
using CointegrationPS.Reporting.Presentations;
using CointegrationPS.Screening;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Find, "RelatedPair", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(RelatedPair))]
public sealed class FindRelatedPairCommand : TableCommand
{
    [Parameter(Mandatory = true, ParameterSetName = nameof(Sample)), Choice(typeof(SampleName))]
    public SampleName? Sample { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? Column { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? Against { get; set; }

    /// <summary>Untyped, as From is.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object? HoldOutFrom { get; set; }

    [Parameter]
    public SwitchParameter Log { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Top { get; set; }

    [Parameter, Number]
    public double Alpha { get; set; } = 0.05;

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Draws { get; set; }

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? ThrottleLimit { get; set; }

    private protected override int? Threads => ThrottleLimit;

    private protected override ReadOptions GivenOptions => base.GivenOptions with { LogX = Log };

    private protected override IEnumerable<string> Files => Sample is SampleName name ? FileOf(name) : base.Files;

    private ScreenedSeries Series =>
        field ??= new(
            Work,
            HoldOutFrom is null ? null : Arguments.Times([HoldOutFrom], nameof(HoldOutFrom), Culture)[0]
        );

    private int DrawCount => Draws ?? Math.Min(PairScreen.MostDraws, new DrawSchedule(null, Alpha).Usual);

    private protected override void Begin()
    {
        base.Begin();
        RequireOneEach(1);
        Require.Level(Alpha);
        Require.Between(nameof(Top), Top ?? 1, 1, int.MaxValue);
        Require.Between(
            nameof(Draws),
            DrawCount,
            (int)Math.Min(PairScreen.FewestDraws, Math.Ceiling(1 / Alpha) - 1),
            PairScreen.MostDraws
        );
    }

    private protected override void GroupFailed(string group, CointegrationException failure) =>
        Series.LeaveOut(group, failure.Message);

    private protected override void End()
    {
        string[] files = [.. Files];
        SeriesSource[] sources =
        [
            .. files.SelectMany(file => FromFile(file, files)),
            .. PipedTables(FormatOf(0)).SelectMany(SeriesOf),
        ];
        ScreenedSeries.RequireFewEnough(sources.Length);
        ForEachGroup(
            IsBound(nameof(Missing)) ? sources : Array.ConvertAll(sources, OnOwnCalendar),
            Options,
            Series.Add
        );
        DrawPlan plan = new(DrawCount, Seed ?? RandomStream.DrawSeed());
        Explain(() => [$"Used: Draws {DrawCount}, Seed {plan.Seed}."]);
        PairScreen screen = PairScreen.Run(Series.Align(Against), plan, Alpha, Work);

        Warnings.Write(null, [.. Series.Notes, .. screen.Notes()]);
        foreach (RelatedPair pair in screen.Pairs().Take(Top ?? int.MaxValue))
        {
            PSObject row = new(pair with { Screened = Series.AsRead });
            if (HoldOutFrom is not null)
            {
                row.TypeNames.Insert(0, PairPresentation.WithHoldOut);
            }

            WriteObject(row);
        }
    }

    private static SeriesSource OnOwnCalendar(SeriesSource source) => source.Then(SeriesCleaner.OnOwnCalendar);

    private SeriesSource[] SeriesOf(Table table)
    {
        table.Work = Work;
        TableReader reader = new(table, Options);
        Warnings.Write(null, reader.Notes);
        string[] against = Against is not null && reader.Find(Against) is not null ? [Against] : [];
        return EverySeries.Of(
            reader,
            Column is null ? [] : [.. Column, .. against],
            Options,
            ScreenedSeries.RequireFewEnough
        );
    }

    /// <summary>Among several files a series is named after its file too.</summary>
    private IEnumerable<SeriesSource> FromFile(string path, string[] all)
    {
        (SeriesSource[] found, string name) = (
            SeriesOf(FormatOf(0).Read(path, [], Work)),
            SeriesImport.NameOf(path, all)
        );
        return all is [_]
            ? found
            : found.Select(source => source.Named(found.Length == 1 ? name : $"{name} {source.Group}"));
    }
}
