# Save as .github/workflows/clarity-gate-sarif.yml. It needs clarity-gate-ts in your devDependencies,
# and code scanning turned on for the repository.
name: Clarity Gate code scanning
on:
  push:
    branches: [main]
  pull_request:
permissions:
  actions: read # for the upload, in a private repository
  contents: read
  security-events: write
jobs:
  scan:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: npm ci
      - name: Check every document
        # Findings do not stop this job, since code scanning judges them. A run that goes wrong does.
        run: npx --no -- clarity-gate verify --report-only --format sarif > clarity-gate.sarif
      - uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: clarity-gate.sarif
          category: clarity-gate
