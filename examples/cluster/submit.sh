#!/usr/bin/env bash
# Submits Study.psd1 as a Slurm job array, and a merge job that waits for it.
# Usage: submit.sh FOLDER SHARDS [options for sbatch, such as --time=2:00:00 --partition=long --cpus-per-task=4]
# The options go to both jobs; --wait waits for the merge.
# FOLDER and this checkout must be on a file system that the nodes share. Set PWSH if pwsh is not on their PATH.
set -euo pipefail
mkdir -p "$1"
STUDY_FOLDER=$(cd "$1" && pwd)
STUDY_SCRIPTS=$(cd "$(dirname "$0")" && pwd)
export STUDY_FOLDER STUDY_SCRIPTS STUDY_SHARDS=$2 PWSH=${PWSH:-pwsh}
shift 2

array_options=()
for option in "$@"; do
    [[ $option == --wait || $option == -W ]] || array_options+=("$option")
done

# A task that is pre-empted and requeued resumes from its checkpoint.
array=$(sbatch ${array_options[@]+"${array_options[@]}"} --parsable --array="1-$STUDY_SHARDS" --requeue --job-name=study --chdir="$STUDY_FOLDER" --output=shard-%a.log <<'JOB'
#!/bin/sh
exec "$PWSH" -NoProfile -File "$STUDY_SCRIPTS/Invoke-Shard.ps1" -Folder "$STUDY_FOLDER" \
    -Shard "$SLURM_ARRAY_TASK_ID" -ShardCount "$STUDY_SHARDS" -ThrottleLimit "${SLURM_CPUS_PER_TASK:-1}"
JOB
)

sbatch --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --job-name=merge --chdir="$STUDY_FOLDER" --output=merge.log "$@" <<'JOB'
#!/bin/sh
exec "$PWSH" -NoProfile -File "$STUDY_SCRIPTS/Merge-Shards.ps1" -Folder "$STUDY_FOLDER"
JOB
