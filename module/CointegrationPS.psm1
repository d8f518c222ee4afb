# Scheduled scripts always start cold, so this file calls no cmdlet from a module that would have to be loaded for it.
[string] $binaries = [IO.Path]::Combine($PSScriptRoot, 'bin')
if (-not [IO.File]::Exists("$binaries/CointegrationPS.dll")) {
    throw 'CointegrationPS has not been built. Run: dotnet dnx PowerShell -- ./build.ps1'
}

# The assemblies live in a load context of their own, so that no other module's CsvHelper or MathNet can clash with them.
[Reflection.Assembly] $loader = [Reflection.Assembly]::LoadFile([IO.Path]::Combine($binaries, 'CointegrationPS.Loader.dll'))
[Reflection.Assembly] $cmdlets, [Reflection.Assembly] $core = $loader.GetType('CointegrationPS.Loader.ModuleContext')::Open()

# Importing the module object again keeps the cmdlets after Import-Module -Force.
Import-Module -ModuleInfo (Import-Module -Assembly $cmdlets -PassThru)

# This makes the result types usable as type literals.
Import-Module -Assembly $core
