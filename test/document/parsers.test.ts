import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { decodeText } from '../../src/document/encoding.js';
import { parseDocument } from '../../src/document/parse.js';
import { loadParser } from '../../src/document/parser.js';
import { processDocument } from '../../src/workflow/process/index.js';
import { verifyDocument } from '../../src/workflow/verify.js';
import { PROJECT, sandbox } from '../support/cli.js';
import { context } from '../support/core.js';
import { drafts, mutated } from '../support/drafts.js';

const [satteri, remark] = await Promise.all([loadParser('satteri'), loadParser('remark')]);

function reading(path: string, text: string, parser) {
  const sentences = parseDocument(text, parser, { path }).sentences.map(({ text, range, markAt }) => ({
    text,
    range,
    markAt,
  }));
  return { sentences, findings: verifyDocument({ path, text }, { ...context, parser }).findings };
}

const expectAgreement = (path: string, text: string) =>
  expect(reading(path, text, satteri), path).toEqual(reading(path, text, remark));

it('both parsers read every fixture alike', () => {
  const paths = globSync('fixtures/**/*.{md,mdx,txt}', { cwd: PROJECT, absolute: true });
  expect(paths.length).toBeGreaterThan(1);
  for (const path of paths) expectAgreement(path, decodeText(readFileSync(path)).text);
});

it('both parsers read generated documents alike', () => {
  fc.assert(
    fc.property(drafts, (text) => void expectAgreement('a.md', text)),
    { seed: 7, numRuns: 150 },
  );
});

it('damaged Markdown crashes nothing, and gives a valid CGD that a second run leaves alone', () => {
  fc.assert(
    fc.property(mutated(drafts), fc.constantFrom('a.md', 'a.mdx', 'a.txt'), (text, path) => {
      for (const { range, markAt } of parseDocument(text, satteri, { path }).sentences) {
        expect(range.start <= markAt && markAt <= range.end && range.end <= text.length).toBe(true);
      }
      const cgd = processDocument({ path, text }, context).text;
      expect(verifyDocument({ path: 'a.cgd.md', text: cgd }, context, { only: 'format' }).findings).toEqual([]);
      expect(processDocument({ path, text }, context, { existing: cgd }).text).toBe(cgd);
    }),
    { seed: 11, numRuns: 400 },
  );
});

it('remark takes over where satteri cannot load', () => {
  const box = sandbox({
    'plan.md': 'Revenue will reach $50M by 2031.\n',
    'no-addons.cjs': "process.dlopen = () => { throw new Error('no native code'); };",
  });
  const env = { NODE_OPTIONS: '--require ./no-addons.cjs' };
  expect(box.exec(['verify', 'plan.md'], { env }).stdout).toContain('E-VP21');
  expect(box.exec(['verify', 'plan.md', '--parser', 'satteri'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--parser remark'),
  });
});

it.each([
  ['quotes', (depth) => `${'> '.repeat(depth)}Boats sail.`],
  ['lists on one line', (depth) => `${'- '.repeat(depth)}Boats sail.`],
  [
    'indented lists',
    (depth) => Array.from({ length: depth }, (_, level) => `${'  '.repeat(level)}- Boats sail.`).join('\n'),
  ],
])('reads %s nested to the limit, and refuses one more', (_, nested) => {
  for (const parser of [satteri, remark]) {
    expect(parseDocument(nested(64), parser).sentences.at(-1)?.text).toBe('Boats sail.');
    for (const depth of [65, 1000]) expect(() => parseDocument(nested(depth), parser)).toThrow('nested more than 64');
  }
});

it('refuses emphasis nested without end', () => {
  expect(() => parseDocument(`${'*a **a '.repeat(5000)}b${' a** a*'.repeat(5000)}`, satteri)).toThrow(
    'nested more than 64',
  );
});
