<#
.SYNOPSIS
Times Find-RelatedPair on the complete shares of the studies' data, beside statsmodels' coint, in a process of its own for the sake of its peak memory.
#>
$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')

[string] $file = Join-Path ($env:COINTEGRATION_DATA ?? (Join-Path $PSScriptRoot '../../shared/data')) 'panels/sp500-closes.csv.gz'
if (-not (Test-Path -LiteralPath $file)) { return "The screen is not timed, since $file is not there; see studies/README.md." }

[object[]] $columns = Get-CointegrationDataLayout $file | Where-Object Role -EQ Value
[int] $dates = ($columns.ForEach('Count') | Measure-Object -Maximum).Maximum
[string[]] $complete = $columns.Where({ $_.Count -eq $dates }).Name
function Measure-Screen([string[]] $Column) { (Measure-Command { Find-RelatedPair $file -Column $Column -Log -Seed 1 }).TotalSeconds }
[double] $all = Measure-Screen $complete
[double] $half = Measure-Screen $complete[0..($complete.Count / 2)]
'Screen of {0} shares: {1:N1} s, {2:N1}x the time of half as many; peak memory {3:N0} MB' -f $complete.Count, $all, ($all / $half), ((Get-Process -Id $PID).PeakWorkingSet64 / 1MB)

[string] $python = & (Join-Path $PSScriptRoot 'Find-Python.ps1')
if ($python) {
    [double] $onePass = [double] (& $python (Join-Path $PSScriptRoot 'coint.py') $file) * $complete.Count * ($complete.Count - 1) / 2
    "One pass of statsmodels' coint: {0:N0} s, or {1:N0}x" -f $onePass, ($onePass / $all)
}
