import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chunkDocument } from '../../src/workflow/chunks/index.js';
import { context } from '../support/core.js';
import { cgdOf, times } from './support.js';

function chunksIn(text: string, maxChars?: number) {
  const result = chunkDocument({ path: 'plan.cgd.md', text }, context, maxChars);
  if ('reasons' in result) throw new Error(result.reasons.join(' '));
  return result;
}
const textsOf = (body: string, maxChars?: number) => chunksIn(cgdOf(body), maxChars).map(({ text }) => text);

/** The body is cut, within the limit, and every chunk that has `mark` has each of `frames` too. */
function expectFramed(body: string, mark: string, frames: string[], maxChars = 260) {
  const texts = textsOf(body, maxChars);
  const marked = texts.filter((text) => text.includes(mark));
  expect(marked.length).toBeGreaterThan(1);
  for (const text of marked) for (const frame of frames) expect(text).toContain(frame);
  for (const text of texts) expect(text.length).toBeLessThanOrEqual(maxChars);
  return texts;
}

describe('chunks', () => {
  it('follow headings, and carry their trail, lines and claims', () => {
    const text = cgdOf('# Plan\n\nOpening.\n\n## Sales\n\n### North\n\nSales will double *(projection)*.', [
      'Sales will double.',
    ]);
    const [first, second, ...rest] = chunksIn(text);
    expect(rest).toEqual([]);
    expect(first).toMatchObject({ text: '# Plan\n\nOpening.', claims: [], tier: null });
    expect(second).toMatchObject({
      text: '# Plan\n\n## Sales\n\n### North\n\nSales will double *(projection)*.',
      headings: ['Plan', 'Sales', 'North'],
      claims: [{ text: 'Sales will double.', confirmedBy: 'reviewer', confirmedDate: '2026-12-01' }],
    });
    expect(text.split('\n').slice(second.line - 1, second.endLine)).toEqual([
      '### North',
      '',
      'Sales will double *(projection)*.',
    ]);
    expect(text).toContain(`document-sha256: ${second.documentHash}`);
  });

  it('leave out comments, but not those in code', () => {
    const body =
      '# A <!-- x -->\n\n<!-- clarity-gate-ignore all: old -->\n\nOne <!-- y -->.\n\n- a\n<!-- z -->\n- b\n\n```html\n<!-- kept -->\n```';
    expect(textsOf(body)).toEqual(['# A\n\nOne.\n\n- a\n- b\n\n```html\n<!-- kept -->\n```']);
  });

  it('keep a heading that is a claim, with its marker', () => {
    const chunks = chunksIn(cgdOf('Market\n======\n\n## Size: $9M *(estimated)*\n\n## Rivals\n\nTwo.', ['Size: $9M']));
    expect(chunks.map(({ text }) => text)).toEqual([
      '# Market\n\n## Size: $9M *(estimated)*',
      '# Market\n\n## Rivals\n\nTwo.',
    ]);
    expect(chunks.map(({ claims }) => claims.length)).toEqual([1, 0]);
  });

  it('repeat the lead-in of a list and the items above', () => {
    const body = `## Year two\n\nOur targets are:\n\n- In the north\n${times(30, (n) => `  - Open ${n} shops`)}`;
    expectFramed(body, 'shops', ['## Year two', 'Our targets are:', '- In the north\n  - Open']);
  });

  it('repeat the caption, header and source of a table', () => {
    const body = `## Fares\n\nProjected fares\n\n| Stop *(estimated)* | Fare |\n|---|---|\n${times(30, (n) => `| Pier ${n} | $${n} |`)}\n\nSource: the fare model.`;
    const texts = expectFramed(body, 'Pier', [
      'Projected fares\n\n| Stop *(estimated)* | Fare |\n|---|---|\n| Pier',
      '|\n\nSource: the fare model.',
    ]);
    expect(texts.join('').match(/Pier/g)).toHaveLength(30);
    expect(texts.filter((text) => !text.includes('Pier'))).toEqual([]);
  });

  it('repeat the header of an HTML table, and close it', () => {
    const body = `<table>\n<tr><th>Stop</th><th>Fare</th></tr>\n${times(20, (n) => `<tr><td>Pier ${n}</td><td>${n}</td></tr>`)}\n</table>`;
    expectFramed(body, 'Pier', ['<table>\n<tr><th>Stop</th>', '</table>']);
  });

  it('repeat a bold title, and the label that opens a paragraph', () => {
    const body = `**Assumptions**\n\nPROJECTED: growth holds. ${times(30, (n) => `Year ${n} adds a boat.`, ' ')}`;
    expectFramed(body, 'boat', ['**Assumptions**', 'PROJECTED: growth holds.']);
  });

  it('stay quoted where a quote is cut', () => {
    const texts = textsOf(`> ${times(30, (n) => `Boat ${n} is late.`, ' ')}`, 200);
    expect(texts.length).toBeGreaterThan(1);
    for (const text of texts) expect(text).toMatch(/^> Boat \d+ is late\.[^>]*$/);
  });

  it('bring footnotes and link definitions to where they are called', () => {
    const body =
      '## A\n\nUse rose 4%.[^n] See [the log][log].\n\n## B\n\nCalm.\n\n[^n]: Gate counts.\n\n[log]: https://example.org/log';
    expect(textsOf(body)).toEqual([
      '## A\n\nUse rose 4%.[^n] See [the log][log].\n\n[^n]: Gate counts.\n\n[log]: https://example.org/log',
      '## B\n\nCalm.',
    ]);
  });

  it('never cut a code block or a sentence, however long', () => {
    const code = `\`\`\`\n${times(40, (n) => `# step ${n}\n`)}\`\`\``;
    const sentence = `It stops at ${times(40, (n) => `pier ${n}`, ', ')} *(estimated)*.`;
    expect(textsOf(`Run this:\n\n${code}\n\n${sentence} Done.`, 120)).toEqual([
      `Run this:\n\n${code}`,
      sentence,
      'Done.',
    ]);
  });

  it('keep their ids when another section changes, and differ where text repeats', () => {
    const idsOf = (body: string) => chunksIn(cgdOf(body)).map(({ id }) => id);
    const before = idsOf('## A\n\nOne.\n\n## B\n\nTwo.\n\n## B\n\nTwo.');
    const after = idsOf('## New\n\nText.\n\n## A\n\nOne more.\n\n## B\n\nTwo.\n\n## B\n\nTwo.');
    expect(new Set(before).size).toBe(3);
    expect(after.filter((id) => before.includes(id))).toEqual(before.slice(1));
  });

  it('are the same for every kind of line end', () => {
    const text = cgdOf(`# A\n\n<!-- note -->\n\n| a | b |\n|-|-|\n${times(30, (n) => `| ${n} | x |`)}`);
    for (const end of ['\r\n', '\r'])
      expect(
        chunksIn(text.replaceAll('\n', end), 150)
          .map((chunk) => chunk.text.replaceAll('\r', '?'))
          .join('')
          .match(/\| x \|/g),
      ).toHaveLength(30);
    expect(chunksIn(text.replaceAll('\n', '\r\n'), 150)).toEqual(chunksIn(text, 150));
  });

  it('give a paraphrased claim to the section that it names', () => {
    const text = cgdOf('## A\n\nOne.\n\n## Fares\n\nIt costs $4.', ['The fare is $4'], { location: 'fares/1' });
    expect(chunksIn(text).map(({ claims }) => claims.length)).toEqual([0, 1]);
  });

  it('lose no sentence and pass no limit, whatever the shape', () => {
    const shapes = [
      (next) => `## ${next()}`,
      (next) => times(9, next, ' '),
      (next) => `${next()}\n\n${times(7, () => `- ${next()}\n  1. ${next()}`)}`,
      (next) => `| A | B |\n|-|-|\n${times(8, () => `| ${next()} | 1 |`)}`,
      (next) => `> ${next()}\n>\n> - ${next()}`,
      (next) => `\`\`\`\n${next()}\n\`\`\``,
      (next) => `<div>\n<p>${next()}</p><p>${next()}</p>\n</div>`,
      (next) => `!!! note\n\n    ${next()}`,
      (next) => `![${next()}](map.png)`,
    ];
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom(...shapes), { minLength: 1, maxLength: 12 }),
        fc.integer({ min: 500, max: 900 }),
        (parts, limit) => {
          const sentences: string[] = [];
          const next = () => sentences[sentences.push(`Boat ${sentences.length} is late *(estimated)*.`) - 1];
          const texts = textsOf(parts.map((shape) => shape(next)).join('\n\n'), limit);
          expect(sentences.filter((sentence) => !texts.some((text) => text.includes(sentence)))).toEqual([]);
          expect(texts.filter((text) => text.length > limit)).toEqual([]);
        },
      ),
      { seed: 7, numRuns: 150 },
    );
  });
});

describe('context', () => {
  const glossary =
    '## Glossary\n\n- **Slack tide**: the hour with no current.\n- **Dwell time (DT)**: minutes at the pier.\n- **Draught**: depth of the hull.';

  it('brings the definitions of the terms that a chunk uses', () => {
    const [chunk] = chunksIn(cgdOf(`## Use\n\nLeave at slack tides, and keep DT low.\n\n${glossary}`));
    const text = '- **Slack tide**: the hour with no current.\n- **Dwell time (DT)**: minutes at the pier.';
    expect(chunk.context).toEqual([{ headings: ['Glossary'], text }]);
    expect(chunk.text).toBe(`## Use\n\nLeave at slack tides, and keep DT low.\n\nFrom "Glossary":\n\n${text}`);
  });

  it('brings a parameter with its header and its claim', () => {
    const body =
      '## Use\n\nMind the `max_load`.\n\n## Parameters\n\n| Name | Value |\n|-|-|\n| min_crew | 2 |\n| max_load | 80 t *(estimated)* |';
    const [chunk] = chunksIn(cgdOf(body, ['80 t']));
    expect(chunk.context[0].text).toBe('| Name | Value |\n|-|-|\n| max_load | 80 t *(estimated)* |');
    expect(chunk.claims).toMatchObject([{ text: '80 t' }]);
  });

  it('brings the value that a reference points at', () => {
    const limits = `## 2 Limits\n\n${times(30, () => 'The crew reads this part aloud.', '\n\n')}\n\nThe wind limit is 30 knots.`;
    const [chunk] = chunksIn(cgdOf(`## 1 Use\n\nStay in port above the wind limit (see §2).\n\n${limits}`));
    expect(chunk.text).toContain('The wind limit is 30 knots.');
    expect(chunk.text.length).toBeLessThan(200);
  });

  it('stays out of the text where it does not fit', () => {
    const [chunk] = chunksIn(
      cgdOf(`## Use\n\nLeave the north pier at slack tide, and never later than that.\n\n${glossary}`),
      100,
    );
    expect(chunk.text).not.toContain('no current');
    expect(chunk.context[0].text).toContain('no current');
  });

  it('is not added where it is optional', () => {
    expect(
      chunksIn(cgdOf('## 1 Use\n\nStay under 30 knots (see §2).\n\n## 2 Limits\n\nIt is 30 knots.'))[0].context,
    ).toEqual([]);
  });
});
