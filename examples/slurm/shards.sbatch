#!/bin/sh
# Runs one shard of a comparison or a sweep as a task of a Slurm job array:
#
#   sbatch --array=1-8 examples/slurm/shards.sbatch 8 parts compare data.csv --models ... --per-subject
#   ./primacy merge parts/*.csv --csv all.csv
#
# The number of shards is an argument, so that --array=3,7 can run again just those that merge
# names as missing. A task that was killed goes on from its journal. PRIMACY is the command, by
# default ./primacy in the folder of sbatch; run it once first, so that it is built.
#
#SBATCH --job-name=primacy
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --time=01:00:00
#SBATCH --requeue
#SBATCH --output=primacy-%A-%a.log
set -eu

if [ $# -lt 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-SHARDS shards.sbatch SHARDS FOLDER compare|sweep ARGUMENT..." >&2
  exit 2
fi
shards=$1
folder=$2
shift 2

# Java may see the whole node's memory, and Slurm kills a task that takes more than its share.
if [ -n "${SLURM_MEM_PER_NODE:-}" ]; then
  export JAVA_OPTS="-Xmx$((SLURM_MEM_PER_NODE * 3 / 4))m ${JAVA_OPTS:-}"
fi
mkdir -p -- "$folder"
exec "${PRIMACY:-./primacy}" "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --csv "$folder/part$SLURM_ARRAY_TASK_ID.csv"
