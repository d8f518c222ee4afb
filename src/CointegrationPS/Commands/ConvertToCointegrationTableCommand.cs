using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Reporting.Tables;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "CointegrationTable")]
[OutputType(typeof(PSObject))]
public sealed class ConvertToCointegrationTableCommand : CointegrationCommand
{
    private readonly PipedResults _piped = new();

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(Position = 0), Choice(typeof(TableKind))]
    public TableKind Table { get; set; }

    private protected override void Process() => _piped.Add(InputObject);

    /// <summary>Export-Csv takes its columns from the first row, so every row gets all of them.</summary>
    private protected override void End()
    {
        FlatRow[] rows = [.. _piped.Read().SelectMany(item => ResultTables.Rows(item, Table))];
        string[] columns = [.. rows.SelectMany(row => row.Select(cell => cell.Key)).Distinct()];
        foreach (FlatRow row in rows)
        {
            PSObject flat = new();
            Array.ForEach(columns, name => flat.Properties.Add(new PSNoteProperty(name, row[name])));
            WriteObject(flat);
        }
    }
}
