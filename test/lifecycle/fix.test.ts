import { describe, expect, it } from 'vitest';
import { fixCgd } from '../../src/workflow/lifecycle/fix.js';
import { codesOf, passes, TODAY } from '../format/support.js';
import { block, cgd, END, excepted, PENDING, sealWholeFile } from '../support/cgd.js';

const fix = (text: string, path = 'a.cgd.md') => fixCgd({ path, text }, TODAY, 'utf-8');
const REVIEWED = cgd({ claims: [{}], keys: { 'rag-ingestable': 'true' } });
const ENDING = `${END}\nClarity Gate: CLEAR | REVIEWED\n`;

describe('a fix', () => {
  it('mends all that can be derived in one run', () => {
    const keys = {
      'hitl-pending-count': '7',
      'document-sha256': 'TODO',
      'rag-ingestable': 'yes',
      'exclusions-coverage': '3',
    };
    expect(codesOf(fix(cgd({ claims: [{}, PENDING], keys, record: '', tail: '' })))).toEqual([]);
  });

  it.each(
    Object.entries({
      'a lost marker': REVIEWED.replace(`${END}\n`, ''),
      'a lost ending': REVIEWED.replace(ENDING, ''),
      'a second ending': REVIEWED + ENDING,
      'a wrong status line': REVIEWED.replace('CLEAR | REVIEWED', 'UNCLEAR | PENDING'),
      'a malformed status line': REVIEWED.replace('Clarity Gate: CLEAR | REVIEWED', '\nclarity gate: fine'),
      'an edited count and flag': REVIEWED.replace('count: 0', 'count: 4').replace('able: true', 'able: "no"'),
      'the older hash': sealWholeFile(REVIEWED),
    }),
  )('restores a sealed document with %s', (_, text) => expect(fix(text)).toBe(REVIEWED));

  it('seals again when the old hash covered the faults', () => {
    const fixed = fix(
      cgd({ claims: [{}], keys: { 'hitl-pending-count': '1', 'rag-ingestable': 'false' }, record: '' }),
    );
    expect([codesOf(fixed), passes(fixed)]).toEqual([[], true]);
    expect(codesOf(fix(excepted(block('a'), { 'exclusions-coverage': '2' })))).toEqual([]);
  });

  const byHand = (text: string) =>
    text.replace('round: B', 'round: B\n    confirmed-by: Me\n    confirmed-date: 2026-12-01');
  it.each(
    Object.entries({
      'an edit': [REVIEWED.replace('spring', 'autumn').replace('count: 0', 'count: 1'), 'W-HS01'],
      'a placeholder on a reviewed document': [cgd({ keys: { 'document-sha256': 'PENDING' } }), 'E-HS01'],
      'text in place of the ending': [REVIEWED.replace(ENDING, 'Seeds are free.\n'), 'W-HS01'],
      'text after a lost marker': [`${REVIEWED.replace(`${END}\n`, '')}Seeds are free.\n`, 'E-ST09'],
      'text in place of the status line': [REVIEWED.replace(ENDING, `${END}\nSeeds are free.\n`), 'E-ST09'],
      'text between two endings': [`${REVIEWED}Seeds are free.\n${ENDING}`, 'E-ST08'],
      'a line that escapes the hash': [REVIEWED.replace('\nhitl-claims', '\n # Free.\nhitl-claims'), 'E-FM10'],
      'a pending claim under a reviewed status': [
        cgd({ claims: [PENDING], keys: { 'hitl-status': 'REVIEWED', 'hitl-pending-count': '0' } }),
        'E-SC03',
      ],
      'a typed confirmation': [byHand(cgd({ claims: [PENDING, PENDING] })), 'W-HS01'],
      'typed confirmations and a placeholder': [
        byHand(cgd({ claims: [PENDING], keys: { 'document-sha256': 'x' } })),
        'E-HS01',
      ],
      'a typed status': [byHand(cgd({ claims: [PENDING] })).replace('status: PENDING', 'status: REVIEWED'), 'W-HS01'],
    }),
  )('keeps the gate shut on %s', (_, [text, code]) => {
    const fixed = fix(text);
    expect([passes(fixed), codesOf(fixed), fix(fixed)]).toEqual([false, expect.arrayContaining([code]), fixed]);
    expect(fixed.includes('Seeds are free.')).toBe(text.includes('Seeds are free.'));
  });

  it('does not raise the flag on changed content', () => {
    const changed = cgd({ keys: { 'rag-ingestable': 'false' } }).replace('spring', 'autumn');
    expect(fix(changed)).toBe(changed);
  });

  it('leaves alone what is sound, a draft, unreadable, newer, or inside an open fence', () => {
    const newer = cgd({ keys: { 'clarity-gate-version': '3.0' }, tail: '' });
    for (const text of [REVIEWED, '# Draft\n', cgd({ keys: { a: '[' } }), newer, cgd({ body: '```\n' })]) {
      expect(fix(text, 'a.md')).toBe(text);
    }
  });
});
