using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Import;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "CointegrationDataLayout", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(ColumnLayout))]
public sealed class GetCointegrationDataLayoutCommand : ReadCommand
{
    private protected override void Process()
    {
        RequireOneEach(1);
        foreach (string file in ExistingFiles(Path, LiteralPath))
        {
            WriteObject(LayoutSurvey.Of(file, FormatOf(0), Options, Work), enumerateCollection: true);
        }
    }
}
