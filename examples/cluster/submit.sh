#!/usr/bin/env bash
# Submits Study.psd1 as a Slurm job array, and a merge job that waits for it.
# Usage: submit.sh FOLDER SHARDS [options for sbatch, such as --time=2:00:00 --partition=long --cpus-per-task=4]
# The options go to both jobs; --wait waits for the merge. A shard uses every core that it is given.
# FOLDER and this checkout must be on a file system that the nodes share. Set PWSH if pwsh is not on the PATH here.
set -euo pipefail
if [[ $# -lt 2 || ! $2 =~ ^[1-9][0-9]*$ ]]; then
    echo "Usage: submit.sh FOLDER SHARDS [options for sbatch], where SHARDS is a whole number from 1." >&2
    exit 2
fi

mkdir -p "$1"
folder=$(cd "$1" && pwd)
scripts=$(cd "$(dirname "$0")" && pwd)
shards=$2
shift 2

# With --export=NONE a job inherits nothing, so all that it needs goes in its arguments.
pwsh=$(command -v "${PWSH:-pwsh}" || echo "${PWSH:-pwsh}")
[[ $pwsh == /* || $pwsh != */* ]] || pwsh=$PWD/$pwsh
job=("$scripts/job.sh" "$pwsh" "${DOTNET_ROOT:-}" "$scripts" "$folder")

array_options=()
for option in "$@"; do
    [[ $option == --wait || $option == -W ]] || array_options+=("$option")
done

# A task that is pre-empted and requeued resumes from its checkpoint.
array=$(sbatch ${array_options[@]+"${array_options[@]}"} --parsable --array="1-$shards" --requeue --job-name=study \
    --chdir="$folder" --output=shard-%a.log "${job[@]}" "$shards")

sbatch --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --job-name=merge \
    --chdir="$folder" --output=merge.log "$@" "${job[@]}" merge
