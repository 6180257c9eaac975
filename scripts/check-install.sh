#!/bin/sh
# Installs the committed project as users do, from a tarball and from a git URL, and tries each entry point.
set -eu

project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

try() {
  echo "Installing from $1"
  cd "$(mktemp -d "$scratch/user.XXXXXX")"
  echo '{"private": true, "type": "module"}' >package.json
  npm install --silent --prefer-offline --no-audit --no-fund "$1"
  cp "$project/fixtures/plan.md" "$project/fixtures/convert/ferry.pdf" "$project/fixtures/convert/ferry.docx" .

  npx --no-install clarity-gate process plan.md ferry.docx --hitl-queue queue.csv
  npx --no-install clarity-gate verify --report-only ferry.pdf >/dev/null
  npx --no-install clarity-gate verify --only format --strict plan.cgd.md >/dev/null
  npx --no-install clarity-gate init --skill
  test -f node_modules/clarity-gate-ts/dist/review-page/index.html
  test -f node_modules/clarity-gate-ts/dist/types/index.d.ts
  node --input-type=module -e "
    import assert from 'node:assert';
    import { verify } from 'clarity-gate-ts';
    import 'clarity-gate-ts/remark';
    assert.equal((await verify('Revenue will reach \$50M by 2031.')).findings[0].rule, 'unmarked-projection');
  "
}

cd "$project"
npm pack --silent --pack-destination "$scratch" >/dev/null
try "$(echo "$scratch"/*.tgz)"
try "git+file://$project"
