import type { CodeInfo } from '../document/finding.js';

/** Faults of citations (below 10), and of claims held against sources. */
export const EVIDENCE_CODES = {
  'E-EV01': {
    code: 'E-EV01',
    rule: 'cited-file-missing',
    summary: 'A citation names a file that does not exist, or that cannot be read as text.',
    why: 'A citation makes a claim look checked, and nobody can follow this one.',
    mend: "Give the file's path from the project's root, or pass --root.",
  },
  'E-EV02': {
    code: 'E-EV02',
    rule: 'cited-lines-missing',
    summary: 'A citation names lines that its file does not have.',
    why: 'The file has shrunk or the numbers are wrong, so the citation shows nothing.',
    mend: 'Cite the lines that hold the evidence; `clarity-gate cite path:3-9` pins them.',
  },
  'E-EV03': {
    code: 'E-EV03',
    rule: 'cited-lines-changed',
    summary: 'The lines of a pinned citation no longer match its hash.',
    why: 'The claim was written about other text, and may no longer hold.',
    mend: 'Read the lines again, mend the claim if need be, and pin them anew with `clarity-gate cite`.',
  },
  'W-EV04': {
    code: 'W-EV04',
    rule: 'cited-lines-moved',
    summary: 'The text of a pinned citation is unchanged, but stands on other lines.',
    why: 'A reader who follows the citation lands in the wrong place.',
    mend: 'Update the line numbers; `verify --fix` does so in a draft.',
  },
  'E-EV05': {
    code: 'E-EV05',
    rule: 'citation-outside-root',
    summary: "A citation's path leaves the project's root, by `..`, as an absolute path or by a symbolic link.",
    why: 'Other readers do not have that file, and a document must not be able to probe the machine that checks it.',
    mend: 'Copy the source into the project, or pass a --root that holds it.',
  },
  'E-EV06': {
    code: 'E-EV06',
    rule: 'path-claim-false',
    summary: 'A `vctx-exists` or `vctx-missing` claim does not hold.',
    why: 'The document describes a layout that the project no longer has.',
    mend: 'Mend the path, or the text that rests on it.',
  },
  'E-EV07': {
    code: 'E-EV07',
    rule: 'malformed-citation',
    summary: 'A pinned citation is not written as `[[vctx:path#L3-L9@hash]]`, or as one of the four path claims.',
    why: 'It looks verified, but cannot be checked.',
    mend: 'Print a fresh one with `clarity-gate cite path:3-9`.',
  },
  'E-EV08': {
    code: 'E-EV08',
    rule: 'anchor-broken',
    summary: 'A cited anchor is not in sources.yaml, or its quote is gone from its file.',
    why: 'The claim rests on words that can no longer be found.',
    mend: 'Check the claim against the source, and record a quote with `clarity-gate anchor`.',
  },
  'E-EV10': {
    code: 'E-EV10',
    rule: 'contradicted-by-evidence',
    summary: 'A source gives another value for the same thing, or says the opposite.',
    why: 'One of the two is wrong, and a model would repeat whichever it retrieves.',
    mend: 'Correct the claim, or the source if that is the one at fault.',
  },
  'W-EV11': {
    code: 'W-EV11',
    rule: 'stale-evidence',
    summary: 'All the evidence for a claim is over 12 months old.',
    why: 'Figures drift, and the claim is stated as if it held today.',
    mend: 'Check it against a recent source, or date the claim.',
  },
  'W-EV12': {
    code: 'W-EV12',
    rule: 'too-few-sources',
    summary: 'Fewer different sources bear a claim out than --min-sources asks for.',
    why: "One source's mistake would pass unnoticed.",
    mend: 'Add an independent source to the evidence.',
  },
  'W-EV13': {
    code: 'W-EV13',
    rule: 'sources-disagree',
    summary: 'One source bears a claim out and another contradicts it.',
    why: 'The claim is right only if the reader trusts the right source.',
    mend: 'Mend the source that is wrong, or rank the sources under `evidence.rank` in the config.',
  },
} as const satisfies Record<string, CodeInfo>;
