#Requires -Version 7.6
<#
.SYNOPSIS
Builds, tests, packages and measures CointegrationPS. It needs only the .NET SDK.

.EXAMPLE
dotnet dnx PowerShell -- ./build.ps1 -Task Test
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Package', 'Install', 'Benchmark', 'Slurm')]
    [string] $Task = 'Build'
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Set-StrictMode -Version Latest

# Scripts that load the module run in a process of their own, so that this one never holds its files open.
function Invoke-Script([string] $Path) {
    & (Join-Path $PSHOME ($IsWindows ? 'pwsh.exe' : 'pwsh')) -NoProfile -NonInteractive -File (Join-Path $PSScriptRoot $Path)
}

function Build-Module {
    dotnet build (Join-Path $PSScriptRoot 'src/CointegrationPS') --configuration Release --verbosity quiet --nologo --consoleLoggerParameters:NoSummary
    [string] $binaries = Join-Path $PSScriptRoot 'module/bin'
    if (Test-Path -LiteralPath $binaries) {
        Remove-Item -LiteralPath $binaries -Recurse
    }

    $null = [IO.Directory]::CreateDirectory($binaries)
    Get-ChildItem -LiteralPath (Join-Path $PSScriptRoot 'src/CointegrationPS/bin/Release/net10.0') -Filter '*.dll' | Copy-Item -Destination $binaries
    Invoke-Script 'tools/Build-Help.ps1'
}

Build-Module
switch ($Task) {
    'Build' { 'Built. Load it with: Import-Module ./module/CointegrationPS.psd1' }
    'Demo' { Invoke-Script 'examples/Demo.ps1' }
    'Test' { & (Join-Path $PSScriptRoot 'tools/Invoke-Tests.ps1'); exit $LASTEXITCODE }
    'Package' { & (Join-Path $PSScriptRoot 'tools/New-Package.ps1') | ForEach-Object FullName }
    'Install' { & (Join-Path $PSScriptRoot 'tools/Install-Package.ps1') -Package (& (Join-Path $PSScriptRoot 'tools/New-Package.ps1')) }
    'Slurm' { Invoke-Script 'tools/Test-Slurm.ps1' }
    'Benchmark' {
        dotnet run --project (Join-Path $PSScriptRoot 'benchmarks/CointegrationPS.Benchmarks') --configuration Release
        Invoke-Script 'benchmarks/Measure-Cmdlets.ps1'
    }
}
