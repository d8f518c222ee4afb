using System.Management.Automation;
using CointegrationPS.Analysis;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Regression;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that computes something from x, given as an array or piped in.</summary>
public abstract class SeriesCommand : InputCommand
{
    private readonly PipedRelations _relations = new();
    private int _quietValues;

    private protected SeriesCommand() { }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Untyped, because binding to double[] would turn '' into 0 and '1,5' into 15.</summary>
    [Parameter]
    public object? X { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? XName { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? XColumn { get; set; }

    [Parameter]
    public SwitchParameter LogX { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? ThrottleLimit { get; set; }

    private protected override int? Threads => ThrottleLimit;

    private protected override ReadOptions GivenOptions =>
        base.GivenOptions with
        {
            XColumns = XColumn ?? [],
            LogX = LogX,
        };

    private protected virtual ArrayInput Arrays => new(X) { Labels = new SeriesLabels(Name, XName ?? "X", "Y") };

    private protected virtual bool IsQuiet => false;

    /// <summary>False where a stored monitor has settled the model.</summary>
    private protected virtual bool ChoosesModel => true;

    private protected bool HasData => Arrays.IsGiven || !Piped.IsEmpty || _relations.All.Count > 0;

    /// <summary>That of the piped result whose series is being computed; null for plain data.</summary>
    private protected Relation? Carried { get; private set; }

    private protected IHasRelation? CarriedResult { get; private set; }

    private ColumnChoice Columns => new(Options, Arrays.NeedsY, Arrays.TakesControls);

    private RowBundles Bundles => field ??= new(Options);

    private PipedInput Piped => field ??= new(Columns);

    private protected abstract void Compute(Sample sample);

    /// <summary>A cmdlet may refuse a piped result's relation, or add a note to it.</summary>
    private protected virtual Relation Accepted(Relation relation) => relation;

    private protected sealed override void Process()
    {
        if (MyInvocation.ExpectingInput || InputObject is not null)
        {
            Receive(InputObject, MyInvocation.ExpectingInput);
        }
    }

    private protected virtual void Receive(PSObject? input, bool isPiped)
    {
        if (input?.BaseObject is Observation)
        {
            Piped.Add(input);
            return;
        }

        foreach (PSObject? item in Bundles.Rows(input, isPiped).Where(item => !_relations.TryAdd(item)))
        {
            Piped.Add(item);
        }
    }

    private protected override void End()
    {
        Require.NotBoth(
            Arrays.IsGiven && (MyInvocation.ExpectingInput || InputObject is not null),
            "An array in -X, -Y or -Control",
            "piped data"
        );
        WarnIfBound(!Arrays.IsGiven, "on piped data, which bring their names", nameof(Name), nameof(XName), "YName");
        if (_relations.All.Count == 0 || !Piped.IsEmpty)
        {
            ForEachGroup(Arrays.IsGiven ? Arrays.Read(Options) : Piped.Read(), Options, Take);
        }

        WarnIfBound(
            _relations.All.Count > 0 && Piped.IsEmpty,
            "on a piped result",
            nameof(TimeColumn),
            nameof(GroupBy),
            nameof(MissingValue),
            nameof(NewestFirst)
        );
        _relations.All.ForEach(ComputeFrom);
    }

    private protected void Emit(Result result, IEnumerable<string> furtherNotes) =>
        Emit(result with { OwnNotes = [.. result.OwnNotes, .. furtherNotes] });

    private protected void Emit(Result result)
    {
        ExplainSettings(result);
        Warnings.Write(result.Group, result.Notes);
        if (IsQuiet && ++_quietValues == 2)
        {
            WriteWarning(
                "-Quiet returns a value for each result, and 'if' takes several values for true whatever they are. "
                    + "Test them with -notcontains $false."
            );
        }

        WriteObject(
            (IsQuiet, result) switch
            {
                (true, TestResult test) => !test.Reject,
                (true, AnalysisResult analysis) => analysis.SupportedModel is not null,
                _ => result,
            }
        );
    }

    private void Take(Sample sample)
    {
        if (ChoosesModel)
        {
            Collinearity.RefuseCurvesAsControls(sample);
        }

        Compute(sample);
    }

    /// <summary>Each result is a series of its own, and one of several that fails does not stop the others.</summary>
    private void ComputeFrom(IHasRelation result)
    {
        Relation relation = result.ToRelation();
        Sample data = relation.Data;
        string? name = data.Labels.Group
            ?? (_relations.All.Count > 1 ? $"{data.TimeAt(0)} to {data.TimeAt(data.Length - 1)}" : null);
        ForGroup(name, () =>
        {
            CarriedResult = result;
            Carried = Accepted(relation);
            SeriesLabels labels = data.Labels with { Notes = [.. data.Labels.Notes, .. Carried.Notes] };
            foreach (SeriesSource source in Columns.Sources(data, one => one.From(data.Columns(), data.Times, labels)))
            {
                RawSeries series = source.Read();
                ForEachGroup([source with { Read = () => series }], Options.WithoutLogsOf(series), Take);
            }
        });
    }
}
