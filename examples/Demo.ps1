<#
.SYNOPSIS
Does the one-year Treasury yield follow the three-month bill rate, and along a straight line? Monthly data from 1959 to 2019.

.DESCRIPTION
The plot goes to -PlotPath.
#>
[CmdletBinding()]
param([string] $PlotPath = (Join-Path $PSScriptRoot '../artifacts/demo.svg'))

$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

[psobject] $analysis = Import-CointegrationData -Sample Rates -XColumn TB3MS -YColumn GS1 |
    Invoke-CointegrationAnalysis -Model Linear, Quadratic -Seed 1
$analysis

$null = [IO.Directory]::CreateDirectory((Split-Path $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($PlotPath)))
[IO.FileInfo] $plot = $analysis | Export-CointegrationPlot $PlotPath -Force -PassThru
Write-Host "The plot is in $($plot.FullName)"
