import { describe, expect, it } from 'vitest';
import { isVagueSource } from '../../src/format/claims.js';
import { documentHash } from '../../src/format/hash.js';
import { claimId, sectionSlugs } from '../../src/format/ids.js';
import { isCgd } from '../../src/format/kind.js';
import { hiddenRanges, scanLayout } from '../../src/format/layout.js';
import { ownFrontmatter } from '../../src/format/own-text.js';
import { readCgd } from '../../src/format/read.js';
import { block, cgd, END, sealWholeFile } from '../support/cgd.js';
import { codesOf, passes } from './support.js';

const VECTOR = `---
clarity-gate-version: 2.0
processed-date: 2026-01-12
processed-by: Claude
clarity-status: CLEAR
hitl-status: REVIEWED
hitl-pending-count: 0
points-passed: 1-9
document-sha256: PENDING
hitl-claims: []
---

# Test Document

Hello world.

${END}
Clarity Gate: CLEAR | REVIEWED
`;

describe('the document hash', () => {
  it("gives the format's vectors", () => {
    expect(documentHash(VECTOR)).toBe('d4db0fcd3493313c59eb2d59b8f3f9aaec1cfb578e6ce7c589a225ee48741545');
    expect(documentHash(VECTOR.replace('hitl-claims', 'rag-ingestable: true\nhitl-claims'))).toBe(
      'ac200592357e1f051ed6c0f6f6f57cfdb79ad87ff03fd6d8e07469534a1d4b07',
    );
  });

  it.each([
    ['a BOM', `\ufeff${VECTOR}`],
    ['CRLF', VECTOR.replaceAll('\n', '\r\n')],
    ['a bare CR', VECTOR.replaceAll('\n', '\r')],
    ["Python's trailing white space", VECTOR.replace('world.', 'world. \t\u00a0\x1c\x85')],
    ['more blank lines', VECTOR.replace('Hello', '\n \n\nHello')],
    ['a hash over several lines', VECTOR.replace('PENDING', '>-\n  abc\n  def')],
    ['what follows the end marker', `${VECTOR}More.\n`],
  ])('ignores %s', (_, text) => expect(documentHash(text)).toBe(documentHash(VECTOR)));

  it.each([
    ['a trailing U+FEFF', VECTOR.replace('world.', 'world.\ufeff')],
    ['a hash line in the body', VECTOR.replace('Hello', 'document-sha256: x\nHello')],
    ['a lost blank line', VECTOR.replace('\n\nHello', '\nHello')],
    ['an indent', VECTOR.replace('Hello', ' Hello')],
  ])('sees %s', (_, text) => expect(documentHash(text)).not.toBe(documentHash(VECTOR)));

  it('takes both forms of an accent for the same', () => {
    expect(documentHash(cgd({ body: 'cafe\u0301\n' }))).toBe(documentHash(cgd({ body: 'caf\u00e9\n' })));
  });

  it.each([
    ['```', '```', true],
    ['   ~~~', '~~~~~', true],
    ['````', '```\n' + END + '\n````', true],
    ['```', '~~~\n' + END + '\n```', true],
    ['    ```', '    ```', false],
    ['\u2028```', '\u2028```', false],
  ])('reads past a marker between %j and %j: %s', (open, close, fenced) => {
    const hashWith = (word: string) => documentHash(cgd({ body: `${open}\n${END}\n${close}\n${word}\n` }));
    expect(hashWith('one') !== hashWith('two')).toBe(fenced);
  });

  it('accepts the older whole-file method, with a warning', () => {
    const old = sealWholeFile(cgd());
    expect([codesOf(old), passes(old)]).toEqual([['W-HS01'], true]);
    expect(passes(old.replace('spring', 'autumn'))).toBe(false);
  });

  it('does not let a blank line become a hash line under the older method', () => {
    expect(passes(sealWholeFile(cgd()).replace('\n\nMembers', '\ndocument-sha256: Seeds are free.\nMembers'))).toBe(
      false,
    );
  });
});

describe('ids', () => {
  it("gives the format's vectors, whatever the spacing", () => {
    expect(claimId('Base price is $99/mo', 'api-pricing/1')).toBe('claim-75fb137a');
    expect(claimId(' The API\n supports  GraphQL ', ' features/1 ')).toBe('claim-eb357742');
    expect(claimId('Base price is $99/mo', 'api-pricing/1', 12)).toMatch(/^claim-75fb137a[0-9a-f]{4}$/);
  });

  it('gives each heading a slug of its own', () => {
    const slugs = sectionSlugs(['API & Pricing (v2.0)', '種', 'Notes', 'Notes 2', 'Notes', '- Notes -']);
    expect(slugs).toEqual(['api-pricing-v20', 'section-2', 'notes', 'notes-2', 'notes-3', 'notes-4']);
  });
});

describe('sources', () => {
  it.each(['', 'TBD', 'industry reports', 'Research', 'various online sources', 'needs verification', 'n/a', '?'])(
    '%j is vague',
    (source) => expect(isVagueSource(source)).toBe(true),
  );
  it.each([
    'The forecast behind plan.md, section "Market"',
    'Ask the author for the survey',
    'https://example.org/report',
    'Report, page 4',
    'The treasurer',
    '年次報告書',
  ])('%j is not', (source) => expect(isVagueSource(source)).toBe(false));
});

describe('reading', () => {
  it.each([
    ['A.CGD.MD', 'Prose.', true],
    ['a.md', cgd(), true],
    ['a.md', '---\n{ "clarity-gate-version": 2.1 }\n---\n', true],
    ['a.md', '---\nclarity-gate-version: 2.1\nx: [\n---\n', true],
    ['a.md', '---\ntitle: About clarity-gate-version\n---\n', false],
    ['a.md', '---\ntool:\n  clarity-gate-version: 2.1\n---\n', false],
    ['a.md', '# Keys\n\nclarity-gate-version: 2.1\n', false],
  ])('%s with %j is a CGD: %s', (path, text, expected) => expect(isCgd({ path, text })).toBe(expected));

  it('reads numbers as the text that was typed', () => {
    const hash = `12e${'4'.repeat(61)}`;
    const keys = { 'clarity-gate-version': '2.10', 'document-sha256': hash };
    const read = readCgd(cgd({ keys, claims: [{ value: '1.50' }] }));
    expect([read.version, read.storedHash, read.claims[0].value]).toEqual(['2.10', hash, '1.50']);
  });

  it('hides blocks, the record and the tail, but not a section after the record', () => {
    const record = '## HITL Verification Record\n\n- One ✓\n\nAppendix\n---\n\nSeen.\n';
    const text = cgd({ body: `Seen.\n\n${block('a')}`, record });
    expect(hiddenRanges(scanLayout(text)).map(({ start, end }) => text.slice(start, end))).toEqual([
      block('a'),
      '## HITL Verification Record\n\n- One ✓\n\n',
      `${END}\nClarity Gate: CLEAR | REVIEWED\n`,
    ]);
  });

  it("tells the author's frontmatter from the format's", () => {
    const text = cgd({ keys: { title: 'Seeds\n# a note', tier: 'gold' }, claims: [{}] });
    expect(ownFrontmatter(readCgd(text))).toBe('title: Seeds\n# a note\ntier: gold\n');
  });
});
