using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace CointegrationPS.Loader;

/// <summary>
/// The module's private load context. A library is loaded when it is first needed, precompiled for this platform if the
/// build made such an image. It is public only so that the module's script can call it.
/// </summary>
public sealed class ModuleContext : AssemblyLoadContext
{
    private static readonly string Folder = Path.GetDirectoryName(typeof(ModuleContext).Assembly.Location)!;

    // One for the process, or parallel runspaces would each have their own types.
    private static readonly Lazy<Assembly[]> Opened = new(() => new ModuleContext().LoadModule());

    private ModuleContext()
        : base($"CointegrationPS {Folder}") { }

    /// <summary>The cmdlets' assembly and the core's.</summary>
    public static Assembly[] Open() => Opened.Value;

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string precompiled = Path.Combine(Folder, RuntimeInformation.RuntimeIdentifier, $"{assemblyName.Name}.dll");
        string portable = Path.Combine(Folder, $"{assemblyName.Name}.dll");
        return File.Exists(precompiled) ? LoadFromAssemblyPath(precompiled)
            : File.Exists(portable) ? LoadFromAssemblyPath(portable)
            : null;
    }

    private Assembly[] LoadModule() =>
        [LoadFromAssemblyName(new("CointegrationPS")), LoadFromAssemblyName(new("CointegrationPS.Core"))];
}
