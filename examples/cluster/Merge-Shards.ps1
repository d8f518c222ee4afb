<#
.SYNOPSIS
Merges the shards in a folder into its results.csv.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)]
    [string] $Folder
)

$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '../../module/CointegrationPS.psd1')
Get-ChildItem -LiteralPath $Folder -Filter 'shard-*.json' | Merge-MonteCarloResult | Export-Csv -LiteralPath (Join-Path $Folder 'results.csv')
