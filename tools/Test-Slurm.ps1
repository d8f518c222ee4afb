<#
.SYNOPSIS
Runs the Slurm example on a throwaway single-node cluster, and compares its merged results with a local run. Needs root on Debian or Ubuntu.
#>
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
if (-not $IsLinux -or (id -u) -ne '0') { throw 'The Slurm task needs root on Linux, to make namespaces and start daemons.' }
if ('slurmctld', 'slurmd', 'sbatch', 'munged', 'ip' | Where-Object { -not (Get-Command $_ -ErrorAction Ignore) }) {
    apt-get update
    apt-get install --yes slurmctld slurmd slurm-client munge iproute2
}

[string] $example = Convert-Path -LiteralPath (Join-Path $PSScriptRoot '../examples/cluster')
[string] $folder = [IO.Directory]::CreateTempSubdirectory('slurm').FullName
$env:PWSH = Join-Path $folder 'pwsh'
[string[]] $words = & (Join-Path $PSScriptRoot 'Get-PowerShellCommand.ps1') | ForEach-Object { "'$($_.Replace("'", "'\''"))'" }
[string] $starts = Join-Path $folder 'starts.log'
Set-Content -LiteralPath $env:PWSH '#!/bin/sh', "echo `"`$XDG_CACHE_HOME `$*`" >>'$starts'", "exec $words `"`$@`""
chmod +x $env:PWSH

# Its own network has nothing but loopback, and every daemon dies with its process namespace.
timeout 600 unshare --net --uts --pid --fork --kill-child --mount-proc bash (Join-Path $PSScriptRoot 'throwaway-slurm.sh') $folder `
    bash (Join-Path $example 'submit.sh') "$folder/a study" 3 --time=10 --export=NONE --exclusive --wait

[string[]] $caches = Get-Content -LiteralPath $starts | ForEach-Object { $_.Split(' ')[0] } | Where-Object { $_ } | Select-Object -Unique
if ($caches.Count -ne 4) { throw "The three shards and the merge did not each have a cache folder of their own. See $starts." }
if ((Test-Path -LiteralPath $caches) -contains $true) { throw "A job left its cache folder behind. See $starts." }
if (@(Select-String -LiteralPath $starts -Pattern '-ThrottleLimit 2$').Count -ne 3) { throw "The shards did not use the node's two cores. See $starts." }

Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')
[hashtable] $study = Import-PowerShellDataFile -LiteralPath (Join-Path $example 'Study.psd1')
[string[]] $local = Invoke-MonteCarlo @study | ConvertTo-Csv
if (Compare-Object $local (Get-Content -LiteralPath "$folder/a study/results.csv") -SyncWindow 0) {
    throw "Slurm's results differ from the local run's. See $folder."
}

Remove-Item -LiteralPath $folder -Recurse -Force
"Slurm's 3 shards merged to the same $($local.Count - 1) rows as a local run."
