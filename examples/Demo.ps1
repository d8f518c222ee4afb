<#
.SYNOPSIS
Is US consumption a straight line in disposable income? The whole analysis, on quarterly data from 1959 to 2009.
#>
[CmdletBinding()]
param()

$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

# The analysis prints its notes itself.
$WarningPreference = 'SilentlyContinue'
Import-CointegrationData (Join-Path $PSScriptRoot 'data/statsmodels-macrodata.csv') -XColumn realdpi -YColumn realcons -LogX -LogY |
    Invoke-CointegrationAnalysis -Model Linear, Quadratic, Cubic -Seed 1
