#!/usr/bin/env bash
# One task of a Slurm job array: searches its shard, checks it and leaves a receipt.
#   sbatch --array=0-63 scripts/enumerate.slurm STATES SYMBOLS FOLDER
#   dualmem-check --receipts FOLDER      once all tasks have ended
# dualmem and dualmem-check must be on the PATH, and FOLDER on a shared file system. To resume,
# submit the same array again: finished work is kept.
#SBATCH --job-name=dualmem
#SBATCH --cpus-per-task=2
#SBATCH --mem=1G
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail

if (($# != 3)) || [[ -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
  echo "Usage: sbatch --array=0-63 scripts/enumerate.slurm STATES SYMBOLS FOLDER" >&2
  exit 2
fi
threads=${SLURM_CPUS_PER_TASK:-1}
count=$SLURM_ARRAY_TASK_COUNT
index=$((SLURM_ARRAY_TASK_ID - ${SLURM_ARRAY_TASK_MIN:-0}))
stem=$3/$1x$2
((count == 1)) || stem+=$(printf -- '-%0*d-of-%d' "${#count}" "$index" "$count")

# Exit code 3 means undecided tables. They are a result, and belong on the receipt.
dualmem enumerate --states "$1" --symbols "$2" --out "$3" --threads "$threads" || (($? == 3))
status=0
dualmem-check --receipt --threads "$threads" "$stem.cert" >"$stem.receipt.new" || status=$?
[[ ! -s $stem.receipt.new ]] || mv "$stem.receipt.new" "$stem.receipt"
exit "$status"
