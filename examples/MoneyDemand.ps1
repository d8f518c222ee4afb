<#
.SYNOPSIS
Danish money demand, 1974 to 1987: real money on real income, with the bond and deposit rates and seasons.

.DESCRIPTION
With 55 quarters the relation is only marginally shown, as in Johansen and Juselius (1990), and the later steps warn of that.
The report goes to -ReportPath.
#>
[CmdletBinding()]
param([string] $ReportPath = 'money-demand.html')

$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

[object[]] $money = Import-CointegrationData (Join-Path $PSScriptRoot 'data/statsmodels-danish.csv') -XColumn lry -YColumn lrm -ControlColumn ibo, ide
[hashtable] $model = @{ Seasonal = $true }

[object[]] $results = @(
    # Is there a long-run relation?
    'Adaptive', 'Johansen', 'Bounds' | ForEach-Object { $money | Test-Cointegration @model -Test $_ -Seed 1 }

    # The income elasticity is b1; ibo and ide are semi-elasticities.
    $money | Get-RegressionFit @model -Estimator LowFrequency

    # Is that elasticity 1, and does only the spread between the rates matter?
    $money | Test-RelationRestriction 'b1 = 1', 'ibo = -ide' @model

    $money | Get-ErrorCorrection @model -Seed 1
    $money | Get-RelationForecast @model -Horizon 8 -Seed 1
)
$results | Export-CointegrationReport $ReportPath -Title 'Danish money demand' -Force
$results
