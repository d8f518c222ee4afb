#!/usr/bin/env bash
# What submit.sh runs on a node: one shard, or the merge.
# Usage: job.sh PWSH DOTNET_ROOT SCRIPTS FOLDER SHARDS|merge
set -euo pipefail
pwsh=$1 dotnet_root=$2 scripts=$3 folder=$4 shards=$5

# A node may keep PowerShell elsewhere than the machine that submitted the job.
[[ -x $pwsh ]] || pwsh=${pwsh##*/}
[[ ! -d $dotnet_root ]] || export DOTNET_ROOT=$dotnet_root

# PowerShells that start together on a shared home can damage the start-up cache that they all write.
XDG_CACHE_HOME=$(mktemp -d)
export XDG_CACHE_HOME
trap 'rm -rf "$XDG_CACHE_HOME"' EXIT

if [[ $shards == merge ]]; then
    "$pwsh" -NoProfile -File "$scripts/Merge-Shards.ps1" -Folder "$folder"
else
    # SLURM_CPUS_PER_TASK is set only by --cpus-per-task, and so misses the cores of --exclusive.
    "$pwsh" -NoProfile -File "$scripts/Invoke-Shard.ps1" -Folder "$folder" \
        -Shard "$SLURM_ARRAY_TASK_ID" -ShardCount "$shards" -ThrottleLimit "$SLURM_CPUS_ON_NODE"
fi
