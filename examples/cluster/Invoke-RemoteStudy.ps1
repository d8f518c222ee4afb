<#
.SYNOPSIS
Runs Study.psd1 with one shard in each remote session, fetches the checkpoints, and merges them.

.DESCRIPTION
Each machine needs PowerShell 7.6. The module is copied to a temporary folder there. Results come back as checkpoint files,
because objects that cross a session lose their types.

.EXAMPLE
./examples/cluster/Invoke-RemoteStudy.ps1 -Session (New-PSSession -HostName node1, node2) -Folder ./shards
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)]
    [Management.Automation.Runspaces.PSSession[]] $Session,

    [Parameter(Mandatory)]
    [string] $Folder
)

$ErrorActionPreference = 'Stop'
[string] $module = Convert-Path -LiteralPath (Join-Path $PSScriptRoot '../../module')
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $module 'CointegrationPS.psd1') }
[hashtable] $study = Import-PowerShellDataFile -LiteralPath (Join-Path $PSScriptRoot 'Study.psd1')
$null = New-Item -ItemType Directory -Force -Path $Folder

[object[]] $jobs = foreach ($shard in 1..$Session.Count) {
    [string] $remoteFolder = Invoke-Command -Session $Session[$shard - 1] { [IO.Directory]::CreateTempSubdirectory('CointegrationPS').FullName }
    Copy-Item -LiteralPath $module -Destination $remoteFolder -Recurse -ToSession $Session[$shard - 1]
    Invoke-Command -Session $Session[$shard - 1] -AsJob -ArgumentList $remoteFolder, $study, $shard, $Session.Count {
        param([string] $Root, [hashtable] $Study, [int] $Shard, [int] $ShardCount)
        $ErrorActionPreference = 'Stop'
        Import-Module (Join-Path $Root 'module/CointegrationPS.psd1')
        [string] $checkpoint = Join-Path $Root 'shard.json'
        $null = Invoke-MonteCarlo @Study -Shard $Shard -ShardCount $ShardCount -CheckpointPath $checkpoint
        Get-Content -LiteralPath $checkpoint -Raw

        # Windows keeps loaded assemblies locked, so some of the copy may stay behind.
        Remove-Item -LiteralPath $Root -Recurse -ErrorAction Ignore
    }
}

[string[]] $files = foreach ($shard in 1..$jobs.Count) {
    [string] $file = Join-Path $Folder "shard-$shard.json"
    Receive-Job $jobs[$shard - 1] -Wait -AutoRemoveJob | Set-Content -LiteralPath $file -NoNewline
    $file
}
Merge-MonteCarloResult -LiteralPath $files
