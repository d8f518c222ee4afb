using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Import;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "CointegrationDataLayout", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(ColumnLayout))]
public sealed class GetCointegrationDataLayoutCommand : ReadCommand
{
    [
        Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path), ValueFromPipeline = true),
        SupportsWildcards
    ]
    public string[]? Path { get; set; }

    [
        Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true),
        Alias("PSPath")
    ]
    public string[]? LiteralPath { get; set; }

    private protected override void Process()
    {
        RequireOneEach(1);
        foreach (string file in ExistingFiles(Path, LiteralPath))
        {
            WriteObject(LayoutSurvey.Of(file, FormatOf(0), Options, Work), enumerateCollection: true);
        }
    }

    private protected override void End() { }
}
