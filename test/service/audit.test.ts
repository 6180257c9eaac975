import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { validate } from '#schemas/audit-entry';
import { headText, lineAfter, START } from '../../src/server/audit/chain.js';
import { AuditLog } from '../../src/server/audit/log.js';
import { sandbox } from '../support/cli.js';
import { DRAFT, QUIET_DRAFT } from '../support/review.js';
import { addKey, serve } from './support.js';

const box = sandbox();
const key = addKey(box, 'Fact Desk', 'reviewer');
let lines: string[];
let head: string;
let answers;
let farewell: string;

beforeAll(async () => {
  const server = await serve(['--keys', 'keys.yaml', '--audit', 'audit.jsonl'], { box });
  const post = async (path: string, body: object) => (await server.post(path, body, { key })).body;
  const sources = [{ id: 'ferry', text: 'The ferry fleet has 12 boats.' }];
  answers = [await post('/v1/gate', { text: DRAFT, path: 'ferry.md' })];
  answers.push(await post('/v1/gate', { text: 'The ferry fleet has 15 boats [ferry].', sources }));
  await post('/v1/verify', { text: DRAFT });
  await post('/v1/chunks', { text: (await post('/v1/process', { text: QUIET_DRAFT, signOff: true })).text });
  await server.finished((await post('/v1/batch', { items: [{ text: DRAFT }, {}] })).id, { key });
  await Promise.all(Array.from({ length: 20 }, () => post('/v1/gate', { text: DRAFT })));
  await server.stop();
  farewell = server.output.stderr;
  [lines, head] = [box.read('audit.jsonl').split(/(?<=\n)/), box.read('audit.jsonl.head')];
});

const copy = (log: string[], itsHead: string | null = head) =>
  sandbox({ 'audit.jsonl': log.join(''), ...(itsHead !== null && { 'audit.jsonl.head': itsHead }) });
const check = (where, ...args: string[]) => where.exec(['audit', 'verify', 'audit.jsonl', ...args]);

/** What someone would write who knows the format. */
function rechained(log: string[]) {
  let last = START;
  const again = log.map((line) => (last = lineAfter(last, { decision: JSON.parse(line).decision }, new Date())).line);
  return [again, headText(last)] as const;
}

it('logs each decision, without any text', () => {
  const entries = lines.map((line) => JSON.parse(line));
  expect(entries.filter((entry) => !validate(entry))).toEqual([]);
  expect(entries).toHaveLength(25);
  expect(entries.slice(0, 5)).toMatchObject([
    {
      caller: 'Fact Desk',
      decision: 'needs_review',
      requestId: answers[0].requestId,
      requestHash: answers[0].requestHash,
      textHash: createHash('sha256').update(DRAFT).digest('hex'),
    },
    { decision: 'deny', threshold: 0.7, reasons: expect.arrayContaining(['contradicted']) },
    { operation: 'sign-off', decision: 'allow' },
    { operation: 'chunks', decision: 'allow' },
    { operation: 'gate', item: 0 },
  ]);
  expect(lines.join('')).not.toMatch(/ferry|revenue/i);
  expect(farewell).toContain(entries.at(-1).hash);
});

describe('audit verify', () => {
  it('passes a sound log, also with Windows line ends', () => {
    expect(check(box)).toMatchObject({ status: 0, stdout: expect.stringMatching(/25 entries, unbroken/), stderr: '' });
    expect(check(copy(lines.map((line) => line.replace('\n', '\r\n')))).status).toBe(0);
  });

  it.each([
    ['changed', () => lines.with(1, lines[1].replace('deny', 'allow')), /:2: This entry was changed/],
    ['removed', () => lines.toSpliced(2, 1), /:3: Entry 4 stands/],
    ['removed at the start', () => lines.slice(1), /:1: Entry 2 stands/],
    ['swapped', () => [lines[1], lines[0], ...lines.slice(2)], /:1: /],
    ['replaced', () => lines.with(0, rechained(lines)[0][0]), /:2: This entry does not follow/],
    ['cut in a line', () => lines.with(-1, lines.at(-1).slice(0, 90)), /:25: This is not a whole entry/],
    ['cut between lines', () => lines.slice(0, -2), /cut off: it has 23 entries/],
    ['emptied', () => [], /cut off/],
    ['rewritten', () => rechained(lines)[0], /:25: .*rewritten/],
  ])('finds a log that was %s', (_, damage, message) => {
    expect(check(copy(damage()))).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
  });

  it('needs a hash kept elsewhere when the head went with the entries', () => {
    const anchor = ['--head', JSON.parse(head).hash];
    const headless = copy(lines.slice(0, -1), null);
    expect(check(headless)).toMatchObject({ status: 0, stderr: expect.stringMatching(/cannot be noticed/) });
    expect(check(headless, ...anchor).status).toBe(1);
    expect(check(copy(...rechained(lines)), ...anchor).status).toBe(1);
    expect(check(box, '--head', JSON.parse(lines[3]).hash).status).toBe(0);
  });

  it('fails on a missing log', () => expect(check(sandbox()).status).toBe(2));
});

describe('the writer', () => {
  const open = (where) => AuditLog.open(where.path('audit.jsonl'), () => undefined);

  it('goes on after a crash, without the half entry that it left', async () => {
    const crashed = copy([...lines, '{"version":1,"en']);
    const log = await open(crashed);
    await log.append({ decision: 'deny' });
    await log.close();
    expect(check(crashed).stdout).toMatch(/26 entries, unbroken/);
  });

  it('leaves a shortened log, or any other file, as it is', async () => {
    const damaged = [copy(lines.slice(0, -1)), copy(lines.with(-1, lines.at(-1).slice(0, 90))), copy(['Notes'], null)];
    for (const where of damaged) {
      const before = where.read('audit.jsonl');
      await expect(open(where)).rejects.toThrow(/does not end as a sound audit log/);
      expect(where.read('audit.jsonl')).toBe(before);
    }
  });

  it('has the log to itself, and gives no decision that it cannot log', async () => {
    const server = await serve(['--audit', 'audit.jsonl']);
    await expect(open(server.box)).rejects.toThrow(/Another server/);
    appendFileSync(server.box.path('audit.jsonl'), 'stray\n');
    const { status, body } = await server.post('/v1/gate', { text: DRAFT });
    expect([status, body.decision]).toEqual([503, undefined]);
    const job = await server.finished((await server.post('/v1/batch', { items: [{ text: DRAFT }] })).body.id);
    expect(job.results).toMatchObject([{ error: { code: 'unavailable' } }]);
    expect((await server.get('/health')).status).toBe(503);
  });
});
