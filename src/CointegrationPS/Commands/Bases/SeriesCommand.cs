using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that computes something from x, given as an array or piped in.</summary>
public abstract class SeriesCommand : ReadingCommand
{
    private protected SeriesCommand() { }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Untyped, because binding to double[] would turn '' into 0 and '1,5' into 15.</summary>
    [Parameter]
    public object? X { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? ThrottleLimit { get; set; }

    private protected override int? Threads => ThrottleLimit;

    /// <summary>The array parameters that hold the data.</summary>
    private protected virtual (string Name, object? Values)[] Arrays => [(nameof(X), X)];

    private protected virtual bool IsQuiet => false;

    private PipedInput Piped => field ??= new PipedInput(Options, needsY: Arrays.Length > 1);

    private protected abstract void Compute(Sample sample);

    private protected sealed override void Process()
    {
        if (MyInvocation.ExpectingInput && InputObject?.BaseObject is not System.Collections.IList)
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

    private protected override void End() =>
        ForEachGroup(Arrays.Any(array => array.Values is not null) ? FromArrays() : Piped.Read(), Compute);

    private protected void Emit(Result result)
    {
        WarnOf(result.Group, result.Notes);
        WriteObject(IsQuiet && result is TestResult test ? !test.Reject : result);
    }

    private SeriesSource[] FromArrays()
    {
        Require.NotBoth(MyInvocation.ExpectingInput || InputObject is not null, "An array in -X or -Y", "piped data");
        Require.NotBoth(
            Options is not { XColumn: null, YColumn: null, TimeColumns: [], GroupColumns: [] },
            "An array in -X or -Y",
            "a parameter that names a column"
        );
        object?[][] columns =
        [
            .. Arrays.Select(array =>
                array.Values is null ? [] : Arguments.Items(array.Values).Select(Arguments.ToCell).ToArray()
            ),
        ];
        if (columns[0].Length != columns[^1].Length)
        {
            throw new CointegrationException(
                ErrorId.UnequalLengths,
                $"X has {ShowCount(columns[0].Length, "value")} and Y has {columns[1].Length}; "
                    + "they must be equally long."
            );
        }

        Table table = new("the input", [.. Arrays.Select(array => array.Name)], columns);
        return new TableSeries(table, Options).Read(0, columns.Length > 1 ? 1 : null);
    }
}
