# For pre-commit.com. It runs the clarity-gate-ts in your devDependencies, so it works as a local hook:
# in .pre-commit-config.yaml, put this entry under the `hooks:` of `- repo: local`.
- id: clarity-gate
  name: Clarity Gate
  description: Finds unqualified claims in drafts, and faults in Clarity-Gated Documents.
  entry: npx --no -- clarity-gate verify --force-exclude
  language: system
  files: (?i)\.(md|markdown|mdx)$
  require_serial: true
