# Save as .github/workflows/clarity-gate.yml. It needs clarity-gate-ts in your devDependencies.
name: Clarity Gate
on: pull_request
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # --changed needs the base branch
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: npm ci
      - name: Write the job summary
        run: npx --no -- clarity-gate verify --changed "origin/$GITHUB_BASE_REF" --format markdown >> "$GITHUB_STEP_SUMMARY" || test $? -eq 1
      - name: Annotate the changed lines, and fail on errors
        run: npx --no -- clarity-gate verify --changed "origin/$GITHUB_BASE_REF" --format github
