#Requires -Version 7.6
<#
.SYNOPSIS
Builds, tests, packages and measures CointegrationPS. It needs only the .NET SDK.

.EXAMPLE
dotnet dnx PowerShell -- ./build.ps1 -Task Test
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Package', 'Install', 'Benchmark', 'Slurm', 'Platforms')]
    [string] $Task = 'Build',

    # The platforms to precompile for, such as linux-x64, win-x64 or osx-arm64. The module also runs on any other.
    [string[]] $Runtime = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Set-StrictMode -Version Latest

# Scripts that load the module run in a process of their own, so that this one never holds its files open.
function Invoke-Script([string] $Path) {
    & (Join-Path $PSScriptRoot 'tools/Invoke-PowerShell.ps1') -File (Join-Path $PSScriptRoot $Path)
    if ($LASTEXITCODE -ne 0) { throw "$Path failed with exit code $LASTEXITCODE." }
}

& (Join-Path $PSScriptRoot 'tools/Build-Module.ps1') -Runtime ($Runtime -split ',')
Invoke-Script 'tools/Build-Views.ps1'
Invoke-Script 'tools/Build-Help.ps1'
switch ($Task) {
    'Build' { 'Built. Load it with: Import-Module ./module/CointegrationPS.psd1' }
    'Demo' { Invoke-Script 'examples/Demo.ps1' }
    'Test' { & (Join-Path $PSScriptRoot 'tools/Invoke-Tests.ps1'); exit $LASTEXITCODE }
    'Package' { & (Join-Path $PSScriptRoot 'tools/New-Package.ps1') | ForEach-Object FullName }
    'Install' { & (Join-Path $PSScriptRoot 'tools/Install-Package.ps1') -Package (& (Join-Path $PSScriptRoot 'tools/New-Package.ps1')) }
    'Slurm' { Invoke-Script 'tools/Test-Slurm.ps1' }
    'Platforms' { Invoke-Script 'tools/Test-Platforms.ps1' }
    'Benchmark' {
        # Most computers lack AVX-512, so it is off unless this variable says otherwise.
        $env:DOTNET_EnableAVX512 ??= '0'
        dotnet run --project (Join-Path $PSScriptRoot 'benchmarks/CointegrationPS.Benchmarks') --configuration Release
        Invoke-Script 'benchmarks/Measure-Cmdlets.ps1'
        Invoke-Script 'benchmarks/Measure-Analysis.ps1'
        Invoke-Script 'benchmarks/Measure-Screen.ps1'
        Invoke-Script 'benchmarks/Measure-Regimes.ps1'
        Invoke-Script 'benchmarks/Measure-Responsiveness.ps1'
    }
}
