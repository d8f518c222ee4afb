<#
.SYNOPSIS
Runs one shard of Study.psd1 into a checkpoint. Run again, it resumes.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)]
    [string] $Folder,

    [Parameter(Mandatory)]
    [int] $Shard,

    [Parameter(Mandatory)]
    [int] $ShardCount,

    [int] $ThrottleLimit = [Environment]::ProcessorCount
)

$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '../../module/CointegrationPS.psd1')
[hashtable] $study = Import-PowerShellDataFile -LiteralPath (Join-Path $PSScriptRoot 'Study.psd1')
$null = Invoke-MonteCarlo @study -Shard $Shard -ShardCount $ShardCount -ThrottleLimit $ThrottleLimit -CheckpointPath (Join-Path $Folder "shard-$Shard.json")
