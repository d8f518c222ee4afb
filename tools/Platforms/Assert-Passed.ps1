<#
.SYNOPSIS
Throws unless a runner's report shows that tests passed and none failed. Under an emulator the exit code alone proves nothing.
#>
param(
    [Parameter(Mandatory)]
    [string] $Report,

    [Parameter(Mandatory)]
    [int] $ExitCode,

    # Turns the report's text into an object with the counts Passed and Failed.
    [Parameter(Mandatory)]
    [scriptblock] $ReadCounts
)

$ErrorActionPreference = 'Stop'
if (-not (Test-Path -LiteralPath $Report)) { throw "The runner left no report, so it crashed or never started. Its exit code was $ExitCode." }

[psobject] $counts = & $ReadCounts (Get-Content -LiteralPath $Report -Raw)
if ([int] $counts.Failed -gt 0) { throw "$($counts.Failed) failed, $($counts.Passed) passed." }
if ([int] $counts.Passed -eq 0) { throw 'No test ran.' }
if ($ExitCode -ne 0) { throw "The runner failed with exit code $ExitCode." }
