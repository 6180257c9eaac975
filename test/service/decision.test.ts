import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isIngestable } from '../../src/index.js';
import { decide } from '../../src/workflow/decision/index.js';
import { processDocument } from '../../src/workflow/process/index.js';
import { block, cgd, excepted } from '../support/cgd.js';
import { context } from '../support/core.js';
import { drafts, mutated } from '../support/drafts.js';
import { DRAFT } from '../support/review.js';

const SOURCES = [
  { id: 'S1', text: 'Revenue was $4M in 2025. The fleet has 12 ferries. To install it, run `npm i ferry`.' },
  { id: 'S2', text: 'The ferry leaves from the north pier. Tickets cost $6. Dogs are not allowed on board.' },
];
const INVENTED = 'The captain keeps a parrot.';

const gate = (text: string, options = {}, path = 'document.md') => decide({ path, text }, context, options);
const answer = (text: string, options = {}) => gate(text, { sources: SOURCES, ...options });
const brief = ({ decision, reasons }) =>
  [decision, ...reasons.map(({ code, source }) => (source ? `${code}:${source}` : code))].join(' ');
const processed = (text: string, signOff?: string) =>
  processDocument({ path: 'a.md', text }, context, { signOff }).text;

const pending = processed(DRAFT);
const reviewed = processed('The ferry leaves from the north pier.\n', 'Reviewer');

describe('without sources', () => {
  it.each([
    [reviewed, 'allow reviewed'],
    [pending, 'needs_review pending_review'],
    [reviewed.replace('north', 'south'), 'deny changed_since_sealed'],
    [pending.replace('north', 'south'), 'deny changed_since_sealed'],
    [excepted(block('a')), 'deny has_exclusions'],
    [cgd({ keys: { 'clarity-gate-version': '3.0' } }), 'deny newer_version'],
    [cgd({ keys: { 'hitl-status': 'DONE' } }), 'deny invalid_format'],
    ['', 'needs_review not_a_cgd'],
    [`${'> '.repeat(200)}Deep.`, 'deny unprocessable not_a_cgd'],
  ])('decides case %#', (text, expected) => expect(brief(gate(text))).toBe(expected));

  it('gives a draft back marked, as a CGD that still needs review', () => {
    const { decision, rewrite } = gate(DRAFT);
    expect([decision, rewrite]).toEqual(['needs_review', pending]);
  });

  it('denies a draft that is named as a CGD', () => expect(gate(DRAFT, {}, 'a.cgd.md').decision).toBe('deny'));

  it('allows exactly what the gate lets through', () => {
    const agrees = (text: string) => (gate(text).decision === 'allow') === isIngestable(text, { today: context.today });
    fc.assert(fc.property(mutated(fc.constantFrom(reviewed, pending)), agrees), { seed: 10, numRuns: 200 });
  });
});

describe('with sources', () => {
  it.each([
    'Revenue was $4M in 2025 [S1].',
    'Revenue was $4M in 2025. [S1] The ferry leaves from the north pier. [S2]',
    'Revenue was $4M in 2025.[S1] Tickets cost $6.[s2]',
    '- [S1] The fleet has 12 ferries.\r\n- [S2] Tickets cost $6.',
    'Based on the provided sources, revenue was $4M in 2025 [source: S1].',
    'Tickets cost $6 (S2). The fleet has 12 ferries [S1](https://example.org/fleet).',
    'Tickets cost $6[^1].\n\n[^1]: Timetable',
    'Sure! Here is what I found:\n\n## Fares\n\nTickets cost $6 【S2】.\n\nSources:\n- [S2] Winter timetable\n\nHope this helps! Feel free to ask more.',
    '| Item | Value | Source |\n|---|---|---|\n| Revenue in 2025 | $4M | [S1] |\n| Ticket cost | $6 | [S2] |',
    'The fleet has 12 ferries.\n\n```sh\nnpm i ferry\n```',
    SOURCES[1].text,
  ])('allows %j', (text) => expect(brief(answer(text))).toBe('allow supported'));

  it.each([
    INVENTED,
    'The fleet has 12 ferries. This is free.',
    `Tickets cost $6.\n\n> ${INVENTED}`,
    `Tickets cost $6.\n\n    ${INVENTED}`,
    `Tickets cost $6.\n\n<div>${INVENTED}</div>`,
    `Tickets cost $6.\n\n## The captain sold four old lifeboats last winter`,
    `Tickets cost $6.\n\n\`\`\`\n${INVENTED}\n\`\`\``,
    `${'Tickets cost $6. '.repeat(9)}${INVENTED}`,
    `<!-- clarity-gate-ignore-file unsourced-statistic: known -->\n\nProbably 80% of riders swim *(estimated)*.`,
  ])('holds %j', (text) => expect(brief(answer(text))).toBe('needs_review below_threshold'));

  it.each(['', 'Thank you!', '# Fares', '[S1]'])('does not wave through %j', (text) =>
    expect(brief(answer(text, { threshold: 0 }))).toBe('needs_review no_checkable_claims'),
  );

  it('does not wave through what it could not check', () => {
    expect(brief(answer(INVENTED, { sources: [], threshold: 0 }))).toBe('needs_review no_evidence');
    const sources = [{ id: 'S1', text: 'Die Fähre ist für den Winter nicht sicher und wird von uns geprüft.' }];
    expect(brief(answer('Die Fähre ist für den Winter sicher und wird von uns geprüft.', { sources }))).toBe(
      'needs_review not_english',
    );
  });

  it('holds the share against the threshold, and marks what is missing', () => {
    const text = `Tickets cost $6. The fleet has 12 ferries. Revenue was $4M in 2025. ${INVENTED}`;
    expect(answer(text)).toMatchObject({ decision: 'allow', support: { claims: 4, supported: 3, threshold: 0.7 } });
    expect(answer(text, { threshold: 0.75 }).decision).toBe('allow');
    const { decision, rewrite } = answer(text, { threshold: 0.76 });
    expect(decision).toBe('needs_review');
    expect(rewrite).toContain('The captain keeps a parrot *(source needed)*.');
  });

  it('denies on any contradiction, whatever the threshold', () => {
    const denied = answer('Tickets cost $6.\n\nRevenue was $5M in 2025.', { threshold: 0 });
    expect(denied).toMatchObject({ decision: 'deny', reasons: [{ code: 'contradicted', line: 3, source: 'S1' }, {}] });
    expect(denied.claims[1].correction).toBe('Revenue was $4M in 2025.');
    expect(answer('Dogs are allowed on board.').decision).toBe('deny');
    const sources = [...SOURCES, { id: 'S3', text: 'Revenue was $7M in 2025.' }];
    expect(brief(answer('Revenue was $4M in 2025 [S1].', { sources, threshold: 0 }))).toBe(
      'deny sources_disagree:S3 supported',
    );
  });

  it.each([
    ['Revenue was $4M in 2025 [S2].', 'needs_review below_threshold citation_not_supported:S2'],
    ['Revenue was $4M in 2025 [S9].', 'needs_review below_threshold citation_unknown:S9'],
    ['Revenue was $4M in 2025 [S1, S2].', 'allow supported citation_not_supported:S2'],
    ['Tickets cost $6 [S1-S2].', 'allow supported citation_not_supported:S1'],
  ])('names the wrong citation in %j', (text, expected) => expect(brief(answer(text))).toBe(expected));

  it('reads a source by its format and not by its id, and lets passages share an id', () => {
    const sources = [
      { id: 'fares.json', text: 'Tickets cost $6.' },
      { id: 'fares.json', text: 'The fleet has 12 ferries.' },
      { id: 'sales', text: 'year,revenue\n2025,$4M\n', format: 'csv' },
    ];
    const text = 'The fleet has 12 ferries [fares.json]. Revenue was $4M in 2025 [sales].';
    expect(brief(answer(text, { sources }))).toBe('allow supported');
    const broken = answer(text, { sources: [{ id: 'sales', text: '{', format: 'json' }] });
    expect(broken).toMatchObject({ decision: 'deny', reasons: [{ message: expect.stringMatching(/^sales/) }] });
  });

  it("never lets sources stand in for a CGD's review", () => {
    const unreviewed = processed('The ferry leaves from the north pier.\n');
    expect(brief(answer(unreviewed))).toBe('needs_review pending_review supported');
    expect(brief(answer(reviewed))).toBe('allow reviewed supported');
    expect(answer(processed('The fleet has 15 ferries.\n', 'Reviewer')).decision).toBe('deny');
  });

  it('reaches a decision on any text, and quotes it as it was given', () => {
    const cited = fc
      .tuple(drafts, fc.array(fc.nat(), { maxLength: 4 }))
      .map(([text, places]) =>
        places.reduce(
          (all, at) => `${all.slice(0, at % (all.length + 1))}[S1]${all.slice(at % (all.length + 1))}`,
          text,
        ),
      );
    const check = (text: string) => {
      const { claims, reasons } = answer(text);
      expect(reasons.map(({ code }) => code)).not.toContain('unprocessable');
      for (const claim of claims) expect(text).toContain(claim.text.split(/[\r\n]/)[0]);
    };
    fc.assert(fc.property(cited, check), { seed: 10, numRuns: 150 });
  });
});
