<#
.SYNOPSIS
Runs the tests for Windows under Wine, and the core's for Arm64 Linux under qemu. Needs Debian on x64, and root if the
emulators are absent. The module must be built.

.EXAMPLE
dotnet dnx PowerShell -- ./tools/Test-Platforms.ps1 -Platform win-x64 -Suite xunit

.EXAMPLE
dotnet dnx PowerShell -- ./tools/Test-Platforms.ps1 -TestFile Import,Export
#>
[CmdletBinding()]
param(
    [ValidateSet('win-x64', 'linux-arm64')]
    [string[]] $Platform = ('win-x64', 'linux-arm64'),

    # Files of tests/Cmdlets, each without its .Tests.ps1. By default all of them run.
    [string[]] $TestFile = @(),

    [ValidateSet('xunit', 'Pester')]
    [string[]] $Suite = ($TestFile ? 'Pester' : ('xunit', 'Pester'))
)

$ErrorActionPreference = 'Stop'
if (-not $IsLinux) { throw 'The Platforms task emulates other platforms on x64 Linux. Elsewhere, run the Test task itself.' }

[string] $steps = Join-Path $PSScriptRoot 'Platforms'
[hashtable[]] $parts = @(
    @{ Platform = 'win-x64'; Suite = 'xunit'; Run = { & "$steps/Test-CoreOnWindows.ps1" } }
    @{ Platform = 'win-x64'; Suite = 'Pester'; Run = { & "$steps/Test-CmdletsOnWindows.ps1" -TestFile ($TestFile -split ',') } }
    @{ Platform = 'linux-arm64'; Suite = 'xunit'; Run = { & "$steps/Test-CoreOnArm64.ps1" } }
).Where({ $_.Platform -in $Platform -and $_.Suite -in $Suite })
if (-not $parts) { throw 'That choice leaves no test to run: Pester runs only for win-x64.' }

# A part that fails does not keep the later ones from running.
[string[]] $failures = foreach ($part in $parts) {
    [string] $name = "$($part.Suite) for $($part.Platform)"
    [Diagnostics.Stopwatch] $clock = [Diagnostics.Stopwatch]::StartNew()
    Write-Host "== $name"
    try { & $part.Run | Write-Host } catch { "${name}: $_" }
    Write-Host "$name took $([int] $clock.Elapsed.TotalSeconds) s."
}
$failures
exit [int] [bool] $failures
