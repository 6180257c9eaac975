#!/bin/sh
# The tests use a real browser, a real Redis, git and Python. This installs those that are missing, on Debian.
set -eu

has() {
  for program in "$@"; do
    command -v "$program" >/dev/null 2>&1 && return 0
  done
  return 1
}

missing=''
has "${CLARITY_GATE_CHROMIUM:-chromium}" chromium-browser google-chrome || missing="$missing chromium"
for program in redis-server git python3; do
  has "$program" || missing="$missing $program"
done
[ -n "$missing" ] || exit 0

if ! has apt-get; then
  echo "The tests need:$missing. Install them, or name your browser in CLARITY_GATE_CHROMIUM." >&2
  exit 1
fi
sudo=''
[ "$(id -u)" -eq 0 ] || sudo='sudo'
echo "Installing for the tests:$missing"
$sudo apt-get update -qq
# shellcheck disable=SC2086 # a list of packages
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
