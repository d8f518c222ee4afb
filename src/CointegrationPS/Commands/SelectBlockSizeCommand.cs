using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Text;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Select, "BlockSize")]
[OutputType(typeof(SubsamplingResult))]
public sealed class SelectBlockSizeCommand : CointegrationCommand
{
    private readonly List<PSObject> _rows = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter, Number(Whole = true)]
    public int Window { get; set; } = 2;

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Minimum { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Maximum { get; set; }

    private protected override void Process() => _rows.AddRange(Arguments.Objects(InputObject));

    /// <summary>Rows are read by property, so that those saved to CSV or Clixml work too.</summary>
    private protected override void End()
    {
        foreach (
            IGrouping<(string Group, string, string), PSObject> curve in _rows.GroupBy(row =>
                (Text(row, "Group"), Text(row, "Test"), Text(row, "Model"))
            )
        )
        {
            string? group = curve.Key.Group.Length > 0 ? curve.Key.Group : null;
            ForGroup(group, () => Select([.. curve.OrderBy(row => Number(row, "BlockSize"))], group));
        }
    }

    private static string Text(PSObject row, string name) => Cell.TextOf(Arguments.ToCell(row.Properties[name]?.Value));

    private static double Number(PSObject row, string name) =>
        Arguments.TryNumber(row.Properties[name]?.Value, out double value) && double.IsFinite(value)
            ? value
            : throw new CointegrationException(
                ErrorId.UnsupportedInput,
                $"A row has {name} = {Quote(Text(row, name))}, which is not a number. "
                    + "Pipe in the rows of Invoke-Subsampling."
            );

    private void Select(PSObject[] rows, string? group)
    {
        (int Size, double PValue)[] curve =
        [
            .. rows.Select(row => ((int)Number(row, "BlockSize"), Number(row, "PValue"))),
        ];
        if (curve.CountBy(point => point.Size).FirstOrDefault(count => count.Value > 1) is { Value: > 1 } repeated)
        {
            throw new CointegrationException(
                ErrorId.InvalidBlockSize,
                $"Block size {repeated.Key} occurs {repeated.Value} times for one test of one series; "
                    + "each may occur once."
            );
        }

        int length = Minimum is not null && Maximum is not null ? 0 : (int)Number(rows[0], "N");
        (int index, double volatility, string? note) = new MinimalVolatility(Window, Minimum, Maximum).Select(
            curve,
            length
        );
        Warnings.Write(group, note is null ? [] : [note]);
        WriteObject(
            rows[index].BaseObject is SubsamplingResult chosen
                ? chosen with
                {
                    Volatility = volatility,
                    Alternatives = [.. rows.Select(row => row.BaseObject).OfType<SubsamplingResult>()],
                    OwnNotes = note is null ? chosen.OwnNotes : [.. chosen.OwnNotes, note],
                }
                : rows[index]
        );
    }
}
