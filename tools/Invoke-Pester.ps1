<#
.SYNOPSIS
Runs the cmdlets' tests, or those in the files named, against the built module.
#>
param(
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Path = (Join-Path $PSScriptRoot '../tests/Cmdlets'),

    # A file to write the counts to, as JSON.
    [string] $Report,

    # Hides third parties' files, as in a plain clone. If they are there, the tests that were skipped then run with them.
    [switch] $PlainCloneFirst
)

Import-Module (Join-Path $PSScriptRoot '../artifacts/tools/pester/6.2.0/tools/Pester.psd1') -ErrorAction Stop
$ProgressPreference = 'SilentlyContinue'
[string] $data = $env:COINTEGRATION_DATA ?? (Join-Path $PSScriptRoot '../../shared/data')
if ($PlainCloneFirst) { $env:COINTEGRATION_DATA = Join-Path $PSScriptRoot 'absent' }
[psobject[]] $runs = Invoke-Pester -Path $Path -PassThru
[psobject[]] $lacking = @($runs[0].Skipped).Where({ "$($_.ErrorRecord)" -match 'third-party' })
if ($PlainCloneFirst -and $lacking -and (Test-Path -LiteralPath $data)) {
    $env:COINTEGRATION_DATA = $data
    $runs += Invoke-Pester -Configuration @{
        Run    = @{ Path = @($lacking.ScriptBlock.File | Select-Object -Unique); PassThru = $true }
        Filter = @{ Line = @($lacking.ForEach({ "$($_.ScriptBlock.File):$($_.StartLine)" })) }
    }
}

[int] $failed = ($runs.FailedCount + $runs.FailedBlocksCount + $runs.FailedContainersCount | Measure-Object -Sum).Sum
[int] $passed = ($runs.PassedCount | Measure-Object -Sum).Sum
[int] $skipped = $runs[0].SkippedCount - ($runs.Count -gt 1 ? $lacking.Count - $runs[1].SkippedCount : 0)
if ($Report) { @{ Passed = $passed; Failed = $failed; Skipped = $skipped } | ConvertTo-Json | Set-Content -LiteralPath $Report }
exit [int] ($failed -gt 0)
