#Requires -Version 7.6
<#
.SYNOPSIS
Builds, tests, packages and measures CointegrationPS. It needs only the .NET SDK.

.EXAMPLE
dotnet dnx PowerShell -- ./build.ps1 -Task Test
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Package', 'Install', 'Publish', 'Benchmark', 'Slurm', 'Platforms')]
    [string] $Task = 'Build',

    # The platforms to precompile for; the module also runs on any other. By default this one, or the three commonest in a package.
    [string[]] $Runtime,

    # For Publish: the name of a registered repository, such as PSGallery.
    [string] $Repository
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Set-StrictMode -Version Latest

# Scripts that load the module run in a process of their own, so that this one never holds its files open.
function Invoke-Script([string] $Path) {
    & (Join-Path $PSScriptRoot 'tools/Invoke-PowerShell.ps1') -File (Join-Path $PSScriptRoot $Path)
    if ($LASTEXITCODE -ne 0) { throw "$Path failed with exit code $LASTEXITCODE." }
}

if ($Task -eq 'Publish' -and -not $Repository) { throw 'Name the repository to publish to, as in: -Task Publish -Repository PSGallery' }

[bool] $isForOthers = $Task -in 'Package', 'Publish'
[string[]] $everywhere = 'win-x64', 'linux-x64', 'osx-arm64'
$Runtime ??= $isForOthers ? $everywhere : [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier
& (Join-Path $PSScriptRoot 'tools/Build-Module.ps1') -Runtime ($Runtime -split ',') -RequireAll:$isForOthers
Invoke-Script 'tools/Build-Views.ps1'
Invoke-Script 'tools/Build-Help.ps1'
switch ($Task) {
    'Build' { 'Built. Load it with: Import-Module ./module/CointegrationPS.psd1' }
    'Demo' { Invoke-Script 'examples/Demo.ps1' }
    'Test' { & (Join-Path $PSScriptRoot 'tools/Invoke-Tests.ps1'); exit $LASTEXITCODE }
    'Package' { & (Join-Path $PSScriptRoot 'tools/New-Package.ps1') | ForEach-Object FullName }
    'Install' { & (Join-Path $PSScriptRoot 'tools/Install-Package.ps1') -Package (& (Join-Path $PSScriptRoot 'tools/New-Package.ps1')) }
    'Publish' { & (Join-Path $PSScriptRoot 'tools/Publish-Package.ps1') -Package (& (Join-Path $PSScriptRoot 'tools/New-Package.ps1')) -Repository $Repository }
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
