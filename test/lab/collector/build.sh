#!/usr/bin/env bash
# Builds the Collector from manifest.yaml, once for each version of it, and prints the program's path. Needs Go.
set -euo pipefail
manifest="$(cd "$(dirname "$0")" && pwd)/manifest.yaml"
folder="${XDG_CACHE_HOME:-$HOME/.cache}/availkit/collector-$(sha256sum <"$manifest" | cut -c1-12)"

if [ ! -x "$folder/build/otelcol" ]; then
  echo 'Building the OpenTelemetry Collector…' >&2
  mkdir -p "$folder"
  (cd "$folder" && go run go.opentelemetry.io/collector/cmd/builder@v0.165.0 --config "$manifest") >&2
fi
echo "$folder/build/otelcol"
