import { DEFAULT_SETTINGS } from '../../workflow/settings.js';

/** What `init` writes. As it stands it changes nothing; each example is valid once its "# " is taken off. */
export const CONFIG_TEMPLATE = `## Settings for Clarity Gate. Every key is optional, and globs start at this file's folder.
## Editors can check it against schemas/config.schema.json in the clarity-gate-ts package.
version: 1

## In folders, read only these files (default: every .md, .markdown, .mdx and .txt).
## Word, HTML and PDF files are read when a glob names their extension.
# include:
#   - 'docs/**/*.md'
#   - 'policies/**/*.{docx,pdf}'

## Leave these out, beside what .gitignore does. A file named on the command line is always read.
# exclude:
#   - CHANGELOG.md
#   - archive/

## Findings at or above this confidence are errors; the rest are warnings.
# min-confidence: ${DEFAULT_SETTINGS.minConfidence}

## How many days old a "last updated" date may be.
# stale-after-days: ${DEFAULT_SETTINGS.staleAfterDays}

## error, warning or off, by a rule's name or code. \`clarity-gate explain\` lists them.
# rules:
#   unmarked-projection: error

## Your own phrases that mark a claim as uncertain, and that name a source.
# hedges:
#   - planning figure
# sources:
#   - per the finance ledger

## A passage that holds one of these phrases is never flagged.
# allow:
#   - 100% recycled paper

## Other settings for some files. A later entry wins, and phrases add up.
# overrides:
#   - files: 'roadmap/**'
#     rules:
#       unmarked-projection: warning

## Which source files to believe first, for --evidence.
# evidence:
#   rank:
#     - 'audited/**'
#     - 'notes/**'
`;
