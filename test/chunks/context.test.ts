import { describe, expect, it } from 'vitest';
import { chunkContextOf } from '../../src/workflow/chunks/context.js';
import { parse } from '../support/core.js';

const adviceOn = (body: string) => chunkContextOf(parse(`# Pump\n\n## 3.2 Limits\n\nIt stops at 9 bar.\n\n${body}\n`));

describe('advice on chunk context', () => {
  it('is optional when nothing points anywhere', () => {
    expect(adviceOn('It is quiet.')).toEqual({ advice: 'optional', sections: [], orphanShare: 0 });
  });

  it.each(['1.7 Glossary', 'Definitions', 'Key terms', 'Parameters'])('takes "%s" for central', (title) => {
    expect(adviceOn(`## ${title}\n\nText.`)).toMatchObject({ advice: 'advisable', sections: [`## ${title}`] });
  });

  it.each(['Terms of service', 'Terms and conditions', 'Definition of done'])('does not take "%s"', (title) => {
    expect(adviceOn(`## ${title}\n\nText.`).advice).toBe('optional');
  });

  it('makes a section central at the fifth reference', () => {
    const pointing = (times: number) => adviceOn(`## Use\n\n${'Stay under 9 bar (see §3.2). '.repeat(times)}`);
    expect(pointing(4)).toEqual({ advice: 'optional', sections: [], orphanShare: 0 });
    expect(pointing(5)).toEqual({ advice: 'advisable', sections: ['## 3.2 Limits'], orphanShare: 0 });
  });

  it.each([
    'Stay under the limit (see §3.2).',
    'Use the pressure as defined in section 4.',
    'Mind the [pressure limit](#32-limits) at all times.',
    'For the pressure, see Limits.',
  ])('finds an orphan in "%s"', (sentence) => {
    expect(adviceOn(sentence)).toMatchObject({ advice: 'advisable', orphanShare: 1 });
  });

  it.each([
    'It falls under section 12 of the Water Act.',
    'The header follows RFC 9110, Section 8.',
    '- [Limits](#32-limits)',
    'We see limits everywhere.',
    'Type `see section 4` there.',
  ])('finds no reference in "%s"', (sentence) => {
    expect(adviceOn(sentence).orphanShare).toBe(0);
  });

  it('counts a linked number once', () => {
    expect(adviceOn('See [section 3.2](#32-limits) first. It is 9 bar (§3.2).').orphanShare).toBe(0.5);
  });
});
