using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Import;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "CointegrationDataLayout", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(ColumnLayout))]
public sealed class GetCointegrationDataLayoutCommand : ReadCommand
{
    private protected override void End()
    {
        RequireOneEach(1);
        foreach (string file in Files)
        {
            WriteObject(LayoutSurvey.Of(file, FormatOf(0), Options, Work), enumerateCollection: true);
        }

        foreach (Table table in PipedTables(FormatOf(0)))
        {
            WriteObject(LayoutSurvey.Describe(table, "", Options, []), enumerateCollection: true);
        }
    }
}
