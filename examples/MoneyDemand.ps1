<#
.SYNOPSIS
Danish money demand, 1974 to 1987: real money on real income, with the bond and deposit rates and seasons.
#>
[CmdletBinding()]
param()

$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

[object[]] $money = Import-CointegrationData (Join-Path $PSScriptRoot 'data/statsmodels-danish.csv') -XColumn lry -YColumn lrm -ControlColumn ibo, ide

# Is there a long-run relation, and is it a straight line in income?
($money | Test-Cointegration -Seasonal -Method Bootstrap -Seed 1), ($money | Test-AdaptiveSpecification -Seasonal -Seed 1) | Out-Host

# The income elasticity is b1; ibo and ide are semi-elasticities.
$money | Get-RegressionFit -Seasonal -Estimator FullyModified
