using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Foundation;

namespace CointegrationPS.Commands.Bases;

/// <summary>
/// A cmdlet that writes piped results to one file: atomically, over an existing one only with -Force, and not at all
/// with -WhatIf.
/// </summary>
public abstract class ExportCommand : CointegrationCommand
{
    private readonly PipedResults _piped = new();
    private string _target = "";

    private protected ExportCommand() { }

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected abstract byte[] Render(IReadOnlyList<object> items);

    /// <summary>A bad path is refused before the cmdlets upstream do their work.</summary>
    private protected override void Begin() => _target = FileToWrite(Path, Force);

    private protected sealed override void Process() => _piped.Add(InputObject);

    private protected sealed override void End()
    {
        byte[] content = _piped.Read() is [_, ..] items
            ? Render(items)
            : throw new CointegrationException(
                ErrorId.NoData,
                $"No results were piped in, so '{_target}' was not written."
            );
        if (ShouldProcess(_target, "Write file"))
        {
            AtomicFile.Write(_target, content, Force);
            if (PassThru)
            {
                WriteObject(
                    InvokeProvider.Item.Get([_target], force: true, literalPath: true),
                    enumerateCollection: true
                );
            }
        }
    }
}
