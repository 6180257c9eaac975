import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ClarityGateError } from '../../src/document/errors.js';
import { documentHash } from '../../src/format/hash.js';
import { readCgd } from '../../src/format/read.js';
import { stateOf, writeCgd } from '../../src/format/write.js';
import { demoteCgd } from '../../src/workflow/lifecycle/demote.js';
import { fixCgd } from '../../src/workflow/lifecycle/fix.js';
import { redactExclusions } from '../../src/workflow/lifecycle/redact.js';
import { begin, block, cgd, end, END, excepted, hashedText, PENDING, referenceHash, sot } from '../support/cgd.js';
import { codesOf, passes, TODAY } from './support.js';

const SEEDS = [
  cgd({
    claims: [{}, {}],
    keys: { 'rag-ingestable': 'true' },
    body: `# Seeds\n\n\`\`\`\n${END}\n\`\`\`\n\nSow in May.\n`,
  }),
  cgd({ claims: [{}, PENDING] }),
  excepted(block('a')),
  sot(),
];
const PIECES = [
  ...[
    '',
    'x',
    ' ',
    '  ',
    '\t',
    '\n',
    '\r',
    '\u00a0',
    '\u2028',
    '\ufeff',
    '"',
    "'",
    '#',
    ': ',
    '- ',
    '|',
    '[',
    '{',
    '&a ',
    '? ',
  ],
  ...[
    '---\n',
    '```\n',
    '~~~\n',
    `${END}\n`,
    END,
    begin('a'),
    end('a'),
    'document-sha256: x\n',
    '  Free.\n',
    '  # Free.\n',
  ],
  ...[
    'Clarity Gate: CLEAR | REVIEWED\n',
    '## HITL Verification Record\n',
    '### Round A\n',
    'REVIEWED',
    '!!set ',
    '...\n',
  ],
];
const mutation = fc.record({
  at: fc.nat(9999),
  cut: fc.constantFrom(0, 0, 0, 1, 4, 'line' as const),
  atLineStart: fc.boolean(),
  piece: fc.constantFrom(...PIECES),
});
const mutant = fc
  .tuple(fc.constantFrom(...SEEDS), fc.array(mutation, { minLength: 1, maxLength: 3 }))
  .map(([seed, steps]) => {
    let text = seed;
    for (const { at, cut, atLineStart, piece } of steps) {
      const offset = (at * 7919) % (text.length + 1);
      const start = atLineStart ? text.lastIndexOf('\n', offset) + 1 : offset;
      text =
        text.slice(0, start) +
        piece +
        text.slice(cut === 'line' ? text.indexOf('\n', start) + 1 || start : start + cut);
    }
    return { seed, text };
  });
const check = (numRuns: number, property: (mutated: { seed: string; text: string }) => void) =>
  fc.assert(fc.property(fc.noBias(mutant), property), { seed: 8, numRuns });

function unlessRefused<T>(step: () => T) {
  try {
    return step();
  } catch (error) {
    if (error instanceof ClarityGateError) return undefined;
    throw error;
  }
}

it('no change to hashed content passes the gate', () => {
  let harmless = 0;
  check(1500, ({ seed, text }) => {
    if (readCgd(text).layout.frontmatter) expect(documentHash(text)).toBe(referenceHash(text));
    if (!passes(text)) return;
    harmless += 1;
    expect([hashedText(text), passes(seed)]).toEqual([hashedText(seed), true]);
  });
  expect(harmless).toBeGreaterThan(0);
});

it('neither a fix, a demotion nor a redaction seals a change to a reviewed document', () => {
  check(800, ({ seed, text }) => {
    const source = { path: 'a.cgd.md', text };
    const fixed = unlessRefused(() => fixCgd(source, TODAY, 'utf-8')) ?? text;
    expect(unlessRefused(() => fixCgd({ ...source, text: fixed }, TODAY, 'utf-8'))).toBe(fixed);
    if (passes(fixed)) expect(hashedText(fixed)).toBe(hashedText(seed));
    if (hashedText(text) === hashedText(seed)) return;
    const demoted = unlessRefused(() => demoteCgd(source, 'Old', TODAY).text);
    expect(passes(demoted ?? '')).toBe(false);
    expect(unlessRefused(() => redactExclusions(source, TODAY))).toBeUndefined();
  });
});

it('the writer gives a valid, settled CGD, or refuses', () => {
  let written = 0;
  check(800, ({ text }) => {
    const before = readCgd(text);
    const open = { id: 'claim-open', text: 'Check it.', source: 'a.md', location: 'root/1', round: 'B' as const };
    const state = { ...stateOf(before), processedDate: TODAY, hitlStatus: 'PENDING' as const };
    const result = unlessRefused(() => writeCgd(before, { ...state, claims: [open, ...state.claims] }));
    if (result === undefined) return;
    written += 1;
    // The tier, the table, the blocks and a lost date are the author's to mend.
    expect(
      codesOf(result).filter(
        (code) => !/E-TB|E-EX05|W-HC0[127]|W-FM11|W-EC/.test(code) && !(before.tier && code === 'E-ST03'),
      ),
    ).toEqual([]);
    const after = readCgd(result);
    expect(writeCgd(after, stateOf(after))).toBe(result);
  });
  expect(written).toBeGreaterThan(250);
});
