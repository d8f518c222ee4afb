<#
.SYNOPSIS
One answer for fifteen short simulated series, few of which show their relation alone.

.PARAMETER ReportPath
Where to write the HTML report.
#>
[CmdletBinding()]
param([string] $ReportPath = 'panel.html')

$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

[object[]] $rows = foreach ($number in 1..15) {
    New-SlmSeries -Length 60 -D 0 -ErrorAR 0.8 -Seed $number | Select-Object @{ Name = 'Group'; Expression = { "Region $number" } }, Time, X, Y
}

[psobject] $panel = $rows | Invoke-PanelAnalysis -Model Linear, Quadratic -Seed 1
$panel | Export-CointegrationReport $ReportPath -Title 'A simulated panel' -Force
Write-Host "The report is in $ReportPath."
$panel
