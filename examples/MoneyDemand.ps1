<#
.SYNOPSIS
Danish money demand, 1974 to 1987: real money on real income, with the bond and deposit rates and seasons.

.DESCRIPTION
With 55 quarters the evidence for the relation is weak, and the later steps warn of that.
The report goes to -ReportPath.
#>
[CmdletBinding()]
param([string] $ReportPath = 'money-demand.html')

$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

[object[]] $money = Import-CointegrationData -Sample Money
[psobject] $fit = $money | Get-RegressionFit -Seasonal -Estimator LowFrequency

[object[]] $results = @(
    # Is there a long-run relation?
    'Combined', 'Johansen', 'Bounds' | ForEach-Object { $fit | Test-Cointegration -Test $_ -Seed 1 }

    # The income elasticity is the coefficient of lry; ibo and ide are semi-elasticities.
    $fit

    # Is that elasticity 1, and does only the spread between the rates matter?
    $fit | Test-RelationRestriction 'lry = 1', 'ibo = -ide'

    $fit | Get-ErrorCorrection -Seed 1
    $fit | Get-RelationForecast -Horizon 8 -Seed 1
)
$results | Export-CointegrationReport $ReportPath -Title 'Danish money demand' -Force
$results
