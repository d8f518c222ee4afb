using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Foundation;
using CointegrationPS.Simulation.Studies;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsData.Merge, "MonteCarloResult", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(MonteCarloResult), typeof(MonteCarloReplication))]
public sealed class MergeMonteCarloResultCommand : CointegrationCommand
{
    private readonly List<string> _files = [];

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

    private protected override void Process() => _files.AddRange(ExistingFiles(Path, LiteralPath));

    private protected override void End() =>
        WriteObject(
            StudyRows.From(
                _files.Count > 0
                    ? ShardMerger.ReadAll(_files)
                    : throw new CointegrationException(ErrorId.NoData, "No checkpoints were piped in.")
            ),
            enumerateCollection: true
        );
}
