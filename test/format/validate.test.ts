import { describe, expect, it } from 'vitest';
import {
  begin,
  block,
  BODY,
  cgd,
  end,
  END,
  excepted,
  PENDING,
  seal,
  sot,
  TIER,
  VERIFIED_TABLE,
} from '../support/cgd.js';
import { codesOf, faultsOf, passes } from './support.js';

const keys = (changes: Record<string, string | null>) => cgd({ keys: changes });
const claim = (changes: Record<string, string | null>) => cgd({ claims: [changes] });
const body = (text: string) => cgd({ body: `${BODY}\n${text}` });
const record = (text: string, count = 1) =>
  cgd({ claims: Array.from({ length: count }, () => ({})), record: `## HITL Verification Record\n\n${text}\n` });
const table = (from: string, to: string) => sot(VERIFIED_TABLE.replace(from, to));
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
const STATUS = 'Clarity Gate: CLEAR | REVIEWED';

describe('a sound CGD passes', () => {
  it.each(
    Object.entries({
      'bare CR': cgd({ claims: [{}] }).replaceAll('\n', '\r'),
      'spaces after the delimiters': cgd().replaceAll('---\n', '--- \t\n'),
      'no final line end': cgd().trimEnd(),
      'white space at the end': `${cgd()}\n \t\n`,
      'a quoted version': keys({ 'clarity-gate-version': "'2.1.3'" }),
      'one point': keys({ 'points-passed': '5' }),
      'processed today': keys({ 'processed-date': '2026-12-21' }),
      "keys that are the author's": keys({ 'processed-at': 'noon', timer: '5', status: 'draft', tier: 'gold' }),
      'YAML 20 deep': keys({ deep: nested(19) }),
      'ampersands and stars in text': keys({ a: '"*x"', b: 'R &D', c: '|\n  *y\n  &z' }),
      'a claim without a value': claim({ value: null }),
      'a folded claim': claim({ text: '>-\n      Shelf 1\n      holds jars.' }),
      'a vague source once confirmed': claim({ source: 'research' }),
      'markers in a fence': body(`~~~\n${block('a')}${END}\n~~~\n`),
      'markers in inline code': body('Write ``<!-- CG-EXCLUSION:BEGIN id=a -->`` or `<!-- cg-exclusion -->`.\n'),
      'markers in a quoted fence': body(`> \`\`\`\n> ${begin('a')}> \`\`\`\n`),
      "markers in a list's fence": body(`1. Do this:\n\n    \`\`\`\n    ${begin('a')}    \`\`\`\n`),
      'a numbered record': record('### Round A\n1. One\n   - a detail\n2. Two\n### Round B\nNone.', 2),
      'a table for round A': record('### Round A\n| Claim | Source |\n|-|-|\n| One | x |\n### Round B\n- None.'),
      'a record with notes': record('### Round A\n- No rival does this (x) ✓\n### Notes\n- Done by phone'),
      'a record without rounds': record('- One ✓'),
      'sentences for none': record(
        '### Round A\n- All ours; no checking was needed.\n### Round B\n1. No open claims.',
        0,
      ),
      'a row for none': record('### Round B\n| # | Claim |\n|-|-|\n| — | None |', 0),
      'columns in another order': sot(
        '| **claim** | Note | Source | Value | Verified |\n|-|-|-|-|-|\n| a | | b | c | 2026-12-22 |\n',
      ),
      'an escaped pipe': table('Jars a shelf', 'a \\| b \\\\\\| c'),
      'a heading in another case': seal(sot().replace('## Verified Claims', '##  verified   CLAIMS ')),
    }),
  )('with %s', (_, text) => expect([faultsOf(text), passes(text)]).toEqual([[], true]));
});

describe('a fault is reported once, at its own line', () => {
  const cases: [string, ...string[]][] = [
    [keys({ a: 'b: c' }), 'E-ST01 a: b: c'],
    [keys({ a: '[open', b: '1' }), 'E-ST01 a: [open'],
    [keys({ a: '"open', b: '1' }), 'E-ST01 a: "open'],
    [keys({ a: '1\n b: 2' }), 'E-ST01 b: 2'],
    [keys({ a: '1\na: 2' }), 'E-ST01 a: 2'],
    [`---\n- a\n---\n${END}\n${STATUS}\n`, 'E-ST01 - a'],
    [`\n${cgd()}`, 'E-ST02'],
    [cgd().replace('\n---\n', '\n ---\n'), 'E-ST02 ---'],
    [keys({ 'processed-by': null, 'points-passed': null }), 'E-ST03 ---', 'E-ST03 ---'],
    [keys({ 'clarity-gate-version': '1.2' }), 'E-ST03 clarity-gate-version: 1.2'],
    [keys({ 'processed-date': '2026-02-30' }), 'E-ST03 processed-date: 2026-02-30'],
    [cgd({ keys: { 'hitl-status': 'done' }, tail: `${END}\n${STATUS}` }), 'E-ST03 hitl-status: done'],
    [keys({ 'hitl-pending-count': '-1.5' }), 'E-ST03 hitl-pending-count: -1.5'],
    [keys({ tier: 'SOT' }), 'E-ST03 tier: SOT'],
    [
      sot(VERIFIED_TABLE, TIER.replace('SOT', 'gold').replace(/ {2}owner.*\n/, '')),
      'E-ST03 tier:',
      'E-ST03 level: gold',
    ],
    [keys({ 'processed-date': '2026-12-22' }), 'E-ST04 processed-date: 2026-12-22'],
    ...['9-1', '0', '1,,2', '[1]', 'all'].map((it): [string, string] => [
      keys({ 'points-passed': it }),
      `E-ST05 points-passed: ${it}`,
    ]),
    [cgd({ tail: 'Last.\n' }), 'E-ST06 Last.'],
    [cgd({ tail: `Last. ${END}\n${STATUS}\n` }), `E-ST06 Last. ${END}`],
    [cgd({ tail: `${END}\n` }), `E-ST07 ${END}`],
    [cgd({ tail: `${END}\n\n${STATUS}\n` }), `E-ST07 ${STATUS}`],
    [cgd({ tail: `${END}\n${STATUS} and more\n` }), `E-ST07 ${STATUS} and more`],
    [cgd({ claims: [{}], body: `Use \`${END}\`.\n` }), `E-ST08 Use \`${END}\`.`],
    [keys({ note: `"${END}"` }), `E-ST08 note: "${END}"`],
    [`${cgd()}\nOne.\nTwo.\n`, 'E-ST09 One.'],
    [`${cgd()}\`\`\`\n${END}\n`, 'E-ST09 ```'],
    [cgd({ claims: [{}], record: '```\n## HITL Verification Record\n```\n' }), 'E-ST10 hitl-claims:'],
    [record('### Round B\n- None.'), 'W-ST11 ## HITL Verification Record'],
    [keys({ 'clarity-status': 'UNCLEAR' }), 'E-SC01 hitl-status: REVIEWED'],
    [keys({ 'hitl-status': 'PENDING' }), 'E-SC02 hitl-pending-count: 0'],
    [cgd({ claims: [PENDING], keys: { 'hitl-status': 'REVIEWED' } }), 'E-SC03 hitl-pending-count: 1'],
    [
      excepted(block('a'), { 'hitl-pending-count': '2' }),
      'E-SC04 hitl-pending-count: 2',
      'E-SC06 hitl-pending-count: 2',
    ],
    [cgd({ tail: `${END}\nClarity Gate: CLEAR | PENDING\n` }), 'E-SC05 Clarity Gate: CLEAR | PENDING'],
    [claim({ id: 'C1' }), 'E-SC06 - id: C1'],
    [claim({ location: null }), 'E-SC06 - id: claim-1'],
    [claim({ 'confirmed-by': 'false' }), 'E-SC06 hitl-pending-count: 0', 'E-SC06 confirmed-by: false'],
    [excepted(begin('a').toLowerCase() + end('a')), `E-EX00 ${begin('a').toLowerCase()}`],
    [excepted(`${begin('a')}Text ${end('a')}`), `E-EX00 Text ${end('a')}`],
    [body(begin('x'.repeat(65))), `E-EX00 ${begin('x'.repeat(65))}`],
    [excepted(begin('a') + end('b')), `E-EX01 ${end('b')}`],
    [excepted(end('a') + begin('a')), `E-EX01 ${end('a')}`, `E-EX01 ${begin('a')}`],
    [excepted(begin('a') + block('b') + end('a'), { 'exceptions-ids': '[a, b]' }), `E-EX02 ${begin('b')}`],
    [excepted(begin('a') + begin('b') + end('a') + end('b'), { 'exceptions-ids': '[a, b]' }), `E-EX03 ${begin('b')}`],
    [excepted(block('a') + block('a')), `E-EX04 ${begin('a')}`],
    [excepted(block('a').replace(/^(?=.)/gm, ' > '), { 'hitl-status': 'REVIEWED' }), `E-EX05 > ${begin('a')}`],
    [excepted('', { 'exceptions-ids': '[]' }), 'E-EX06 hitl-status: REVIEWED_WITH_EXCEPTIONS'],
    [excepted(block('a'), { 'exceptions-reason': '" "' }), 'E-EX07 exceptions-reason: " "'],
    [excepted(block('a'), { 'exceptions-ids': '\n  - a\n  - 7' }), 'E-EX08 - 7'],
    [excepted(block('a'), { 'exceptions-ids': null }), `E-EX09 ${begin('a')}`],
    [excepted(block('a'), { 'exceptions-ids': '\n  - a\n  - b c' }), 'E-EX10 - b c'],
    [excepted(`${begin('a')}${'Old stock.\n'.repeat(80)}${end('a')}`), `W-EC01 ${begin('a')}`],
    [keys({ 'exclusions-coverage': '"0"' }), 'E-EC01 exclusions-coverage: "0"'],
    [keys({ 'document-sha256': 'A'.repeat(64) }), `E-HS01 document-sha256: ${'A'.repeat(64)}`],
    [keys({ 'document-sha256': '1'.repeat(64) }), `W-HS01 document-sha256: ${'1'.repeat(64)}`],
    [keys({ 'rag-ingestable': 'yes' }), 'E-RI01 rag-ingestable: yes'],
    [keys({ 'rag-ingestable': 'false' }), 'W-RI01 rag-ingestable: false'],
    [keys({ 'hitl-claims': '' }), 'E-HC01 hitl-claims:'],
    [claim({ text: '" "' }), 'E-HC02 text: " "'],
    [claim({ round: 'a' }), 'E-HC03 round: a'],
    [claim({ 'confirmed-date': '30/11/2026' }), 'E-HC04 confirmed-date: 30/11/2026'],
    [cgd({ claims: [{}, { id: "'claim-1'" }] }), "E-HC05 - id: 'claim-1'"],
    [claim({ 'confirmed-date': '""' }), 'W-HC01 confirmed-by: Checker', 'W-HC06 confirmed-date: ""'],
    [claim({ ...PENDING, source: 'TBD' }), 'W-HC02 source: TBD'],
    [claim({ status: 'verified' }), 'W-HC07 status: verified'],
    [cgd({ keys: { tier: TIER }, body: `\`\`\`\n## Verified Claims\n${VERIFIED_TABLE}\`\`\`\n` }), 'E-TB01 tier:'],
    [sot(`## Other\n\n${VERIFIED_TABLE}`), 'E-TB02 ## Verified Claims'],
    [table('Claim', 'Fact'), 'E-TB03 | Fact | Value | Source | Verified |'],
    [table('Verified |', 'Verified | Note |'), 'E-TB04 | Claim | Value | Source | Verified | Note |'],
    [table('| 40 | stock-count.csv | 2026-11-30 |', '| 40 | x |'), 'E-TB05 | Jars a shelf | 40 | x |'],
    [table('stock-count.csv | 2026-11-30', 'x | soon'), 'E-TB06 | Jars a shelf | 40 | x | soon |'],
    [table('stock-count.csv | 2026-11-30', 'x | 2026-12-23'), 'E-TB07 | Jars a shelf | 40 | x | 2026-12-23 |'],
    [keys({ 'clarity-gate-version': '10.0' }), 'W-FC01 clarity-gate-version: 10.0'],
    [keys({ note: '|\n  document-sha256: x\n    Seeds are free.' }), 'E-FM10 document-sha256: x'],
    [cgd().replace('\nhitl-claims', '\n  # Seeds are free.\nhitl-claims'), 'E-FM10 # Seeds are free.'],
    [keys({ rag_ingestable: 'true', 'hilt-status': 'x' }), 'W-FM11 rag_ingestable: true', 'W-FM11 hilt-status: x'],
    [keys({ 'chunk-context': 'advisable', 'chunk-context-sections': '[]' }), 'W-CC01 chunk-context: advisable'],
    [cgd({ claims: [{}], body: '~~~text\n' }), 'E-PL01 ~~~text'],
    [keys({ deep: nested(20) }), `E-PL07 deep: ${nested(20)}`],
    [keys({ a: '&x 1', b: '*x' }), 'E-PL08 a: &x 1'],
  ];

  it.each(cases.map(([text, ...expected]) => [expected.map((line) => line.trim()), text] as const))(
    '%j',
    (expected, text) => {
      expect(faultsOf(text).map((line) => line.trim())).toEqual(expected);
      if (expected[0].startsWith('E')) expect(passes(text)).toBe(false);
    },
  );
});

describe('the gate', () => {
  it.each(
    Object.entries({
      'a pending claim': claim(PENDING),
      'a half-confirmed claim': claim({ 'confirmed-date': null }),
      'an exclusion block': excepted(block('a')),
      'a newer version': keys({ 'clarity-gate-version': '3.0' }),
      'an edit': cgd().replace('spring', 'autumn'),
    }),
  )('holds back %s, though it is no error', (_, text) => {
    expect([codesOf(text).filter((code) => code.startsWith('E')), passes(text)]).toEqual([[], false]);
  });

  it('lets other warnings through', () => expect(passes(claim({ status: 'done' }))).toBe(true));

  it('finds an alias after a long list of claims', () => {
    const claims = Array.from({ length: 700 }, (_, index) => (index === 690 ? { value: '*a' } : {}));
    expect(faultsOf(cgd({ claims }))).toEqual(['E-PL08 value: *a']);
    expect(faultsOf(seal(cgd({ claims }).replace('*a', 'a\n      *b')))).toEqual([]);
  });

  it('refuses endless nesting without overflowing the stack', () => {
    for (const opener of ['[', '{a: ', '- ', '? ']) {
      expect(codesOf(keys({ deep: `\n  ${opener.repeat(100_000)}x` }))).toEqual(['E-PL07']);
    }
  });
});
