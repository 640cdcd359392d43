#!/bin/bash
# Workers as a Slurm job array: sbatch --array=1-20 infra/worker.slurm [flags of surveysim worker]
# ~/.surveysim.env, of mode 600, sets SURVEYSIM_DATABASE_URL and SURVEYSIM_REDIS_URL in single quotes.
#SBATCH --job-name=surveysim-worker
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=8
#SBATCH --mem=8G
#SBATCH --time=04:00:00
#SBATCH --signal=B:TERM@120
#SBATCH --requeue
set -euo pipefail

set -a
# shellcheck source=/dev/null
source "${SURVEYSIM_ENV_FILE:-$HOME/.surveysim.env}"
set +a
: "${SURVEYSIM_DATABASE_URL:?Set it in ~/.surveysim.env}"

# Copies of the data lie on the node's own disk, and go when the job ends.
SURVEYSIM_HOME=$(mktemp -d)
export SURVEYSIM_HOME
trap 'rm -rf "$SURVEYSIM_HOME"' EXIT

surveysim worker --threads "${SLURM_CPUS_PER_TASK:-1}" --grace-seconds 20 --idle-seconds 600 "$@" &
worker=$!
# The signal interrupts the first wait. The second lets the worker hand its chunks back.
trap 'kill -TERM "$worker"; wait "$worker"; exit' TERM
wait "$worker"
