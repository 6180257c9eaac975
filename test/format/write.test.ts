import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { canEncode } from '../../src/document/encoding.js';
import type { CgdState, Claim } from '../../src/format/model.js';
import { readCgd } from '../../src/format/read.js';
import { stateOf, writeCgd } from '../../src/format/write.js';
import { begin, block, cgd, END, excepted, PENDING, referenceHash, seal, sot } from '../support/cgd.js';
import { codesOf, TODAY } from './support.js';

const NEW: Claim = { id: 'claim-new', text: 'Loans doubled.', source: 'loans.csv', location: 'root/1', round: 'B' };
const FRESH: CgdState = {
  processedDate: TODAY,
  processedBy: 'automated',
  clarityStatus: 'CLEAR',
  hitlStatus: 'PENDING',
  pointsPassed: [1, 2, 3, 5, 7, 8],
  claims: [NEW],
};
const confirmed = (claim: Claim) => ({ ...claim, confirmedBy: 'Checker', confirmedDate: '2026-11-30' });
const frontmatterOf = (text: string) => parse(text.split(/^---$/m)[1]);

/** Writes, and checks what must hold of every result. */
function write(text: string, change: (state: CgdState) => Partial<CgdState> = () => ({})) {
  const before = readCgd(text);
  const written = writeCgd(before, { ...stateOf(before), ...change(stateOf(before)) });
  const after = readCgd(written);
  expect(codesOf(written).filter((code) => !/W-HC0[27]/.test(code))).toEqual([]);
  expect(after.storedHash).toBe(referenceHash(written));
  expect(writeCgd(after, stateOf(after))).toBe(written);
  return written;
}

describe('a new CGD', () => {
  it("has the format's keys after the author's, a record and an ending", () => {
    expect(write('---\ntitle: Seeds # kept\n---\nLoans doubled.', () => FRESH)).toBe(
      seal(`---
title: Seeds # kept
clarity-gate-version: 2.1
processed-date: 2026-12-21
processed-by: automated
clarity-status: CLEAR
hitl-status: PENDING
hitl-pending-count: 1
points-passed: 1-3,5,7-8
document-sha256: unsealed
hitl-claims:
  - id: claim-new
    text: "Loans doubled."
    source: "loans.csv"
    location: "root/1"
    round: B
rag-ingestable: false
---
Loans doubled.

## HITL Verification Record

### Round B: True HITL Verification

| # | Claim | Status | Verified By | Date |
|---|-------|--------|-------------|------|
| 1 | Loans doubled. | ⏳ Pending | — | — |

${END}
Clarity Gate: CLEAR | PENDING
`),
    );
  });

  it.each([
    '',
    '# only a comment\n',
    '  a: 1\n  b:\n    - c\n',
    '{ a: 1, # one\n  "b":[2,\n 3], c }\n',
    '{}\n',
    'a: |\n  text\n',
    'a: 1\n...\n',
    'tier: gold\nchunk-context: optional\nz: 1\n',
    `a: "${END}" # ${END}\n`,
    'a: |\n  document-sha256: x\n    y\nb:\n  document-sha256: z\n',
    'a: |\n  ```\n  open\n',
  ])("keeps the values of the author's frontmatter %j", (own) => {
    expect(frontmatterOf(write(`---\n${own}---\nText.\n`, () => FRESH))).toMatchObject(parse(own) ?? {});
  });

  it.each([
    ['````sh\nls', 'ls\n````\n'],
    ['- ```\n  ls\n  ```\n', '  ```\n\n<!--\n```\n-->\n'],
    [`Use \`${END}\` last.\n`, 'Use `<!--CLARITY_GATE_END-->` last.\n'],
  ])('does not let %j hide or bring forward the end', (body, expected) => {
    expect(write(`---\n---\n${body}`, () => FRESH)).toContain(`${expected}\n## HITL`);
  });

  it.each(['\r\n', '\r'])('uses the line end %j', (eol) => {
    expect(write(`---${eol}---${eol}Text.`, () => FRESH).replaceAll(eol, '')).not.toMatch(/[\r\n]/);
  });

  it('escapes what Windows-1252 cannot hold', () => {
    const claims = [confirmed({ ...NEW, text: 'Café → 🌱' })];
    const written = writeCgd(readCgd('---\n---\n'), { ...FRESH, hitlStatus: 'REVIEWED', claims }, 'windows-1252');
    expect(canEncode(written, 'windows-1252')).toBe(true);
    expect(written).toContain('| Café &#x2192; &#x1F331; | &#x2713; Confirmed |');
    expect(frontmatterOf(written)['hitl-claims'][0].text).toBe('Café → 🌱');
  });

  it("keeps anyone's words as text", () => {
    const words = [
      END,
      begin('a'),
      '\ndocument-sha256: x',
      '\n---\n',
      '```',
      '~~~',
      '## ',
      '|',
      '\\',
      '"',
      ': ',
      ' #',
      '-',
    ];
    const hostile = fc
      .array(fc.constantFrom(...words, 'None', 'null', 'no', '1.0', '\x1b[2J', '\u0085', '\u2028', '*a', ' '), {
        maxLength: 4,
      })
      .map((parts) => `${parts.join('')}x`);
    fc.assert(
      fc.property(hostile, hostile, fc.constantFrom('A' as const, 'B' as const), (text, name, round) => {
        const claim = { ...NEW, text, value: text, source: name, round, confirmedBy: name, confirmedDate: TODAY };
        const written = write('---\n---\n', () => ({ ...FRESH, hitlStatus: 'REVIEWED', claims: [claim] }));
        expect(frontmatterOf(written)['hitl-claims']).toMatchObject([{ text, source: name, 'confirmed-by': name }]);
      }),
      { seed: 3, numRuns: 150 },
    );
  });
});

describe('an edit', () => {
  const FOREIGN = seal(`---
# top
hitl-status: 'PENDING'   # by hand
clarity-gate-version: "2.0"
rag-ingestable: False
processed-date: 2026-11-01
processed-by: Another tool
clarity-status: CLEAR
hitl-pending-count: 1
points-passed: 1-4, 5-9
document-sha256: unsealed
hitl-claims:   # two
# first
-   text: >-
        Shelf one
        is full.
    id: claim-a
    source: 'shelf.csv'
    location: top
    round: B
    confirmed-by: Checker
    confirmed-date: 2026-11-02

# second
-   id: claim-b
    confirmed-by:
    text: Shelf two is bare.
    # inner
    source: shelf.csv
    location: top
    round: B
    weight: [1, 2]
title: Shelves
---
Prose.

## HITL Verification Record

Checked on site.

### Round B
| # | Claim | Status | Verified By | Date |
| :-- | --- | --- | --- | --- |
| 1 | First shelf | done | Checker | 2 Nov |
| 2 | Second shelf | PENDING |  |  |

Signed in the shed.

${END}
Clarity Gate: CLEAR | PENDING


`);

  it('changes only what differs', () => {
    const written = write(FOREIGN, ({ claims }) => ({
      hitlStatus: 'REVIEWED',
      claims: [claims[0], confirmed(claims[1])],
    }));
    const expected = FOREIGN.replace("'PENDING'", "'REVIEWED'")
      .replace('False', 'true')
      .replace('count: 1', 'count: 0')
      .replace('confirmed-by:\n', 'confirmed-by: Checker\n    confirmed-date: 2026-11-30\n')
      .replace('Second shelf | PENDING |  |  |', 'Shelf two is bare. | ✓ Confirmed | Checker | 2026-11-30 |')
      .replace('CLEAR | PENDING', 'CLEAR | REVIEWED');
    expect(written).toBe(seal(expected));
  });

  it('moves an entry with its comments, and keeps the comments of one that goes', () => {
    const moved = write(FOREIGN, ({ claims }) => ({ claims: [claims[1], NEW, claims[0]] }));
    expect(moved).toMatch(
      /# two\n\n# second\n- {3}id: claim-b\n {4}text[^]*\n- id: claim-new\n[^]*# first\n- {3}text: >-/,
    );
    expect(moved).toContain('| 3 | First shelf | done |');
    const emptied = write(FOREIGN, () => ({ hitlStatus: 'REVIEWED', claims: [] }));
    expect(emptied).toContain('hitl-claims: []   # two\n# first\n# second\n# inner\ntitle');
    expect(emptied).toContain('Checked on site.\n\n### Round B\nNone.\n\nSigned in the shed.');
  });

  const FLOW = '{id: claim-1, confirmed-by: null, text: One, source: a.md, location: b, round: B, confirmed-date: }';
  it.each([
    `[${FLOW}]`,
    `[ # open\n  ${FLOW.replace(', text', ',\n  text')},\n ] # shut`,
    `\n  - ${FLOW}`,
    '[text: One]',
    '\n  - One',
    '\n  -\n    text: One',
    '\n  - confirmed-by: ~\n    text: One\n    round: C',
  ])('mends and edits the list %j', (list) => {
    const text = cgd({ keys: { 'hitl-claims': list, 'hitl-status': 'PENDING' } });
    const claimsOf = (change: (old: Claim) => Claim[]) =>
      frontmatterOf(write(text, ({ claims }) => ({ claims: change(claims[0]) })))['hitl-claims'];
    expect(Object.keys(claimsOf((old) => [old])[0]).sort()).toEqual(['id', 'location', 'round', 'source', 'text']);
    expect(claimsOf((old) => [NEW, confirmed(old)])).toMatchObject([{ id: NEW.id }, { 'confirmed-by': 'Checker' }]);
  });

  it.each([
    '',
    '- Stale\n',
    '### Round A\n- None.\n',
    '### Round B\n1. Stale\nNote.\n',
    '### Round A\n|a|b|\n|-|-|\n|c|d|\n',
  ])('brings the record %j up to date', (old) => {
    const text = cgd({ record: `## HITL Verification Record\n${old}## After\n\n` });
    const written = write(text, () => ({ ...FRESH, claims: [NEW, { ...NEW, id: 'claim-a', round: 'A' }] }));
    expect(written).toMatch(
      /Round A[^#]*\n- Loans doubled\. \(loans\.csv\) ⏳\n[^]*Round B[^]*\| 1 \| Loans[^]*## After/,
    );
    expect(written).not.toMatch(/Stale|None|\|c\|/);
  });

  it('keeps the tier last', () => {
    const written = write(sot(), () => ({ chunkContext: { advice: 'advisable', sections: ['## Terms'] } }));
    expect(Object.keys(frontmatterOf(written)).slice(-3)).toEqual(['chunk-context', 'chunk-context-sections', 'tier']);
  });

  it('declares exclusion blocks', () => {
    const text = excepted(block('a') + block('7'), { 'hitl-status': 'REVIEWED', 'exceptions-reason': null });
    const body = text.slice(text.indexOf('\n---\n') + 5, text.indexOf(`\n${END}`));
    expect(frontmatterOf(write(text))).toMatchObject({
      'hitl-status': 'REVIEWED_WITH_EXCEPTIONS',
      'exceptions-ids': ['a', '7'],
      'exclusions-coverage': expect.closeTo((2 * block('a').length) / body.length, 4),
      'rag-ingestable': false,
    });
  });

  it.each([
    ['after the status line', (text: string) => `${text}\nLate.\n`],
    ['after a lost marker', (text: string) => `${text.replace(`${END}\n`, '')}Late.\n`],
    ['between two endings', (text: string) => `${text}Late.\n${END}\nClarity Gate: CLEAR | PENDING\n`],
  ])('moves text %s into the body, but only for review', (_, append) => {
    expect(write(append(cgd({ claims: [PENDING] })))).toContain('spring.\n\nLate.\n\n## HITL');
    expect(() => write(append(cgd()))).toThrow(/no review covers/);
  });

  it.each([
    [cgd({ keys: { a: '[' } }), /not valid YAML/],
    [cgd({ keys: { 'clarity-gate-version': '3.0' } }), /cannot edit/],
    [cgd({ body: begin('a') }), /no END marker/],
    [cgd({ claims: [{ text: null }] }), /no "text"/],
    [cgd({ claims: [{ 'confirmed-date': 'May' }] }), /real date/],
    [cgd({ claims: [PENDING], keys: { 'hitl-status': 'REVIEWED' } }), /cannot be REVIEWED/],
  ])('refuses what it cannot make valid (%#)', (text, message) => {
    expect(() => writeCgd(readCgd(text), stateOf(readCgd(text)))).toThrow(message);
  });
});
