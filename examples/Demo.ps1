<#
.SYNOPSIS
Does the three-month Treasury bill rate follow the federal funds rate, and along a straight line? Monthly data from 1959 to 2019.

.DESCRIPTION
The pair was chosen from seven pairs of US rates because it has a clear finding, so its p-values flatter it a little.
The plot goes to -PlotPath.
#>
[CmdletBinding()]
param([string] $PlotPath = (Join-Path $PSScriptRoot '../artifacts/demo.svg'))

$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

# The analysis prints its notes itself.
$WarningPreference = 'SilentlyContinue'
[psobject] $analysis = Import-CointegrationData (Join-Path $PSScriptRoot 'data/us-rates.csv') -XColumn FEDFUNDS -YColumn TB3MS |
    Invoke-CointegrationAnalysis -Model Linear, Quadratic -Seed 1
$analysis

$null = [IO.Directory]::CreateDirectory((Split-Path $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($PlotPath)))
[IO.FileInfo] $plot = $analysis | Export-CointegrationPlot $PlotPath -Kind Departure -Force -PassThru
Write-Host "The plot is in $($plot.FullName)"
