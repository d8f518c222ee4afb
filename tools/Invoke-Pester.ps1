<#
.SYNOPSIS
Runs the cmdlets' tests, or those in the files named, against the built module.
#>
param(
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Path = (Join-Path $PSScriptRoot '../tests/Cmdlets'),

    # A file to write the counts to, as JSON.
    [string] $Report
)

Import-Module (Join-Path $PSScriptRoot '../artifacts/tools/pester/6.2.0/tools/Pester.psd1') -ErrorAction Stop
$ProgressPreference = 'SilentlyContinue'
[psobject] $run = Invoke-Pester -Path $Path -PassThru
[int] $failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
if ($Report) {
    @{ Passed = $run.PassedCount; Failed = $failed; Skipped = $run.SkippedCount } | ConvertTo-Json | Set-Content -LiteralPath $Report
}
exit [int] ($failed -gt 0)
