import type { CodeInfo } from './finding.js';

/** Faults met while reading a file, whatever it holds. */
export const READING_CODES = {
  'E-RD01': {
    code: 'E-RD01',
    rule: 'unreadable-file',
    summary: 'The file cannot be opened, is binary, or is in an encoding that cannot be told for sure.',
    why: 'A file that was not read was not checked, so the gate stays shut.',
    mend: 'Save it in a form that can be read, or leave it out of the run.',
  },
  'W-RD02': {
    code: 'W-RD02',
    rule: 'broken-draft-frontmatter',
    summary: "A draft's own frontmatter cannot be parsed. Its prose is still checked.",
    why: 'The status and dates in the frontmatter give the points their context, and a CGD must carry valid YAML.',
    mend: 'Mend the frontmatter; a value that holds ": " or starts with a bracket needs quotes.',
  },
  'W-RD03': {
    code: 'W-RD03',
    rule: 'not-english',
    summary: 'The prose is not English, so only the format was checked.',
    why: 'The nine points read English only, and an empty report would look like a pass.',
    mend: 'Have a person read it for unqualified claims before it is signed off.',
  },
} as const satisfies Record<string, CodeInfo>;
