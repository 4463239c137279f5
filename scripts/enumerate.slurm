#!/usr/bin/env bash
# One task of a Slurm job array: searches its shard, checks it and leaves a receipt.
#   sbatch --array=0-63 scripts/enumerate.slurm STATES SYMBOLS FOLDER [OPTION...]
#   dualmem-check --receipts FOLDER      once all tasks have ended
# The options go to dualmem enumerate. It and dualmem-check must be on the PATH, and FOLDER on a
# shared file system. To resume, submit again the array or any of its tasks: finished work is kept.
# Exit codes: 0 proved, 1 rejected, 2 wrong usage, input or output, 3 undecided or cut short.
# sbatch runs a copy of this file, so it uses no other.
#SBATCH --job-name=dualmem
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=2
#SBATCH --mem=1G
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail
trap 'exit 2' ERR # A failed command of this script rejects nothing.

if (($# < 3)) || [[ -z ${SLURM_ARRAY_TASK_ID:-} && " $*" != *" --shard"* ]]; then
  echo "Usage: sbatch --array=0-63 scripts/enumerate.slurm STATES SYMBOLS FOLDER [OPTION...]" >&2
  exit 2
fi
folder=$3
options=(--states "$1" --symbols "$2" --out "$folder")
threads=${SLURM_CPUS_PER_TASK:-1}
shift 3
while (($# > 0)); do
  case $1 in
    --threads) threads=${2:-} && shift $(($# > 1)) ;;
    --threads=*) threads=${1#*=} ;;
    --json) ;; # It is in FOLDER anyway, and the text is read below.
    *) options+=("$1") ;;
  esac
  shift
done
# A task is one process. Any rank that it seems to have is that of whoever called sbatch.
if [[ -n ${SLURM_ARRAY_TASK_ID:-} ]]; then
  unset OMPI_COMM_WORLD_RANK PMI_RANK PMI_ID PMIX_RANK SLURM_STEP_NUM_TASKS
fi

# Ends the task with a program's status. One that was killed, or not found, has proved and rejected
# nothing.
finish() {
  local program=$1 status=$2
  ((status > 128)) || exit $((status <= 3 ? status : 2))
  echo "$0: $program was killed by signal $((status - 128)); launch again to resume" >&2
  exit 3
}

status=0
report=$(dualmem enumerate "${options[@]}" --threads "$threads") || status=$?
[[ -z $report ]] || printf '%s\n' "$report"
# Exit code 3 with a certificate means undecided tables. They are a result, and go on the receipt.
naming=$'/([^/]+)\\.cert[.;][^/]*\nTo check '
if [[ ! $report =~ $naming ]]; then
  ((status == 0)) || finish dualmem "$status"
  echo "$0: with these options dualmem leaves no shard to check" >&2
  exit 2
fi
stem=$folder/${BASH_REMATCH[1]}

status=0
receipt=$(dualmem-check --receipt --threads "$threads" "$stem.cert") || status=$?
rm -f -- "$stem".receipt.*.tmp # Left by a task that was killed.
if ((status == 1)); then
  rm -f -- "$stem.receipt"
elif ((status == 0 || status == 3)) && [[ -n $receipt ]]; then
  draft=$stem.receipt.$$.tmp
  trap 'rm -f -- "$draft"' EXIT
  printf '%s\n' "$receipt" >"$draft"
  if [[ -d $stem.receipt ]]; then
    echo "$0: $stem.receipt is a folder" >&2
    exit 2
  fi
  mv -f -- "$draft" "$stem.receipt"
fi
finish dualmem-check "$status"
