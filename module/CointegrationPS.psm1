# The assemblies live in a load context of their own, so that no other module's CsvHelper or MathNet can clash with them.
[string] $binaries = Join-Path $PSScriptRoot 'bin'
if (-not [IO.File]::Exists((Join-Path $binaries 'CointegrationPS.dll'))) {
    throw 'CointegrationPS has not been built. Run: dotnet dnx PowerShell -- ./build.ps1'
}

# An interned string is one lock for the whole process; without it, parallel runspaces would each load their own types.
[string] $contextName = [string]::Intern("CointegrationPS $PSScriptRoot")
[Threading.Monitor]::Enter($contextName)
try {
    [Runtime.Loader.AssemblyLoadContext] $context = [Runtime.Loader.AssemblyLoadContext]::All |
        Where-Object Name -EQ $contextName | Select-Object -First 1
    if ($null -eq $context) {
        $context = [Runtime.Loader.AssemblyLoadContext]::new($contextName)
        [IO.Directory]::GetFiles($binaries, '*.dll').ForEach({ $null = $context.LoadFromAssemblyPath($_) })
    }
}
finally {
    [Threading.Monitor]::Exit($contextName)
}

# Importing the module object again keeps the cmdlets after Import-Module -Force.
[psmoduleinfo] $cmdlets = Import-Module -Assembly $context.LoadFromAssemblyName('CointegrationPS') -PassThru
Import-Module -ModuleInfo $cmdlets

# This makes the result types usable as type literals.
Import-Module -Assembly $context.LoadFromAssemblyName('CointegrationPS.Core')
