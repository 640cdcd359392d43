#!/bin/sh
# Writes the .env that docker-compose.yml reads, with new random secrets. One that exists is left alone.
set -eu
cd "$(dirname "$0")/.."
if [ -e .env ]; then
  echo ".env exists already, and stays as it is." >&2
  exit 0
fi
umask 077
for name in POSTGRES_PASSWORD REDIS_PASSWORD SURVEYSIM_TOKEN; do
  echo "$name=$(od -An -N24 -tx1 /dev/urandom | tr -d ' \n')"
done >.env
echo "Wrote .env. Users need its SURVEYSIM_TOKEN." >&2
