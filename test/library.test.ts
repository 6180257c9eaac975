import { expect, it } from 'vitest';
import * as library from '../src/index.js';
import { DRAFT } from './support/review.js';

const today = '2026-12-21';

it('exports these names, and no others', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'ClarityGateError applyAnswers buildQueue claimId demote documentHash exportChunks fix isIngestable listClaims processDocument promote redactExclusions status verify',
  );
});

it('takes a draft the whole way on strings', async () => {
  expect((await library.verify(`\ufeff${DRAFT}`, { today })).findings.map(({ point, line }) => [point, line])).toEqual([
    [2, 7],
    [9, 11],
  ]);
  expect((await library.listClaims(DRAFT)).coverage).toEqual({ claims: 2, qualified: 0 });

  const { text: cgd, pending } = await library.processDocument(DRAFT, { today });
  expect([pending, library.isIngestable(cgd, { today })]).toEqual([2, false]);
  await expect(library.exportChunks(cgd, { today })).rejects.toThrow('The gate holds');
  expect(library.fix(cgd.replace(/\| PENDING\n$/, '| REVIEWED\n'), { today })).toBe(cgd);

  const queue = await library.buildQueue(cgd, { today });
  for (const claim of queue.claims) claim.response = true;
  const { text: reviewed, ingestable } = await library.applyAnswers(cgd, queue, { reviewer: 'Reviewer', today });
  expect(ingestable).toBe(true);
  expect(reviewed).toContain(library.documentHash(reviewed));
  expect(reviewed).toContain(library.claimId('Revenue will reach $50M by 2031.', 'revenue/1'));
  expect(await library.exportChunks(reviewed, { today })).toHaveLength(3);

  const sot = library.promote(reviewed, { owner: 'Finance', version: '1.0', today });
  expect(library.status(sot, { today })).toMatchObject({ kind: 'sot', ingestable: true });
  expect(library.status(library.demote(sot, { reason: 'Superseded', today }), { today }).kind).toBe('cgd');
});

it('adds what an outside reader found, and refuses a quote that is not there', async () => {
  const finding = { quote: 'leaves from the north pier', point: 9, reason: 'The pier closed.' };
  const { text } = await library.processDocument(DRAFT, { today, findings: [finding] });
  expect(text).toContain('north pier *(source needed)*.');
  expect((await library.processDocument(DRAFT, { today, existing: text })).text).toBe(text);
  await expect(library.processDocument(DRAFT, { findings: [{ ...finding, quote: 'south pier' }] })).rejects.toThrow(
    'not in the document',
  );
});

it('names a wrong option', async () => {
  await expect(library.verify('', { today: '2026-02-30' })).rejects.toThrow(library.ClarityGateError);
  await expect(library.verify('', { settings: { rules: { 'W-HS01': 'off' } } })).rejects.toThrow('W-HS01');
});

it('lets the event loop turn in a loop of calls, so that the parser can free its memory', async () => {
  await library.verify(DRAFT, { today });
  let turns = 0;
  for (let call = 1; call <= 3; call++) {
    setImmediate(() => turns++);
    await library.verify(DRAFT, { today });
    expect(turns).toBe(call);
  }
});
