using System.Globalization;
using System.Management.Automation;
using CointegrationPS.Analysis;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that computes something from x, given as an array or piped in.</summary>
public abstract class SeriesCommand : CointegrationCommand
{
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

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? XColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? TimeColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? GroupBy { get; set; }

    [Parameter]
    public SwitchParameter LogX { get; set; }

    [Parameter, Choice(typeof(MissingPolicy))]
    public MissingPolicy Missing { get; set; }

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(NameCompleter))]
    public CultureInfo? Culture { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? ThrottleLimit { get; set; }

    private protected override int? Threads => ThrottleLimit;

    private protected virtual ReadOptions Options =>
        new()
        {
            XColumn = XColumn,
            TimeColumns = TimeColumn ?? [],
            GroupColumns = GroupBy ?? [],
            LogX = LogX,
            Missing = Missing,
            Culture = Culture,
        };

    private protected virtual ArrayInput Arrays => new(X) { Labels = new SeriesLabels(Name, XName ?? "X", "Y") };

    private protected virtual bool IsQuiet => false;

    private protected bool HasData => Arrays.IsGiven || !Piped.IsEmpty;

    private PipedInput Piped => field ??= new PipedInput(Options, Arrays.NeedsY, Arrays.TakesControls);

    private protected abstract void Compute(Sample sample);

    private protected sealed override void Process()
    {
        if (InputObject?.BaseObject is Observation point)
        {
            Warnings.Follow(point);
        }

        if (
            InputObject?.BaseObject is not Observation
            && RowBundles.Unpack(InputObject, Options) is IEnumerable<PSObject> rows
        )
        {
            foreach (PSObject row in rows)
            {
                Piped.Add(row);
            }
        }
        else if (MyInvocation.ExpectingInput && InputObject?.BaseObject is not System.Collections.IList)
        {
            Piped.Add(InputObject);
        }
        else if (InputObject is not null)
        {
            foreach (object? item in Arguments.Items(InputObject))
            {
                Piped.Add(item is null ? null : PSObject.AsPSObject(item));
            }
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
        ForEachGroup(Arrays.IsGiven ? Arrays.Read(Options) : Piped.Read(), Options, Compute);
    }

    private protected void Emit(Result result, IEnumerable<string> furtherNotes) =>
        Emit(result with { OwnNotes = [.. result.OwnNotes, .. furtherNotes] });

    private protected void Emit(Result result)
    {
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
}
