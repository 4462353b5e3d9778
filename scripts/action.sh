#!/usr/bin/env bash
# Runs `keybook check` for action.yml, whose inputs come as variables so that no path is read as shell code.
set -euo pipefail

flags=(--format github)
docs=()
while IFS= read -r path; do [ -z "$path" ] || flags+=(--keymap "$path"); done <<<"${INPUT_KEYMAP:-}"
while IFS= read -r path; do [ -z "$path" ] || docs+=("$path"); done <<<"${INPUT_DOCS:-}"
[ "${INPUT_STRICT:-}" != true ] || flags+=(--strict)

if [ -n "${INPUT_SINCE:-}" ]; then
  since=$INPUT_SINCE
  # actions/checkout fetches one commit. If this fails too, the check says what is missing.
  if ! git rev-parse --verify --quiet --end-of-options "$since^{commit}" >/dev/null &&
    git fetch --quiet --no-tags --depth=1 --end-of-options origin "$since"; then
    since=$(git rev-parse FETCH_HEAD)
  fi
  flags+=("--since=$since")
fi

exec node "$(dirname "$0")/../packages/cli/bin/keybook.js" check "${flags[@]}" -- ${docs[@]+"${docs[@]}"}
