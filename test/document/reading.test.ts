import { describe, expect, it } from 'vitest';
import { applyEdits, insertion } from '../../src/document/edits.js';
import { parseDocument } from '../../src/document/parse.js';
import { loadParser } from '../../src/document/parser.js';

describe.each(['satteri', 'remark'] as const)('with %s', async (name) => {
  const parser = await loadParser(name);
  const parse = (text: string, path = 'a.md') => parseDocument(text, parser, { path });
  const texts = (text: string, path?: string) => parse(text, path).sentences.map((sentence) => sentence.text);

  it.each([
    ['Dr. Lee met the U.S. team. They agreed.', ['Dr. Lee met the U.S. team.', 'They agreed.']],
    ['It takes 40 ms. See Fig. 2 for more.', ['It takes 40 ms.', 'See Fig. 2 for more.']],
    ['A line that\nwraps here. Next.', ['A line that wraps here.', 'Next.']],
    ['> Quoted and\n> wrapped.', ['Quoted and wrapped.']],
    ['**Date:** 1 May\n**Owner:** Ops', ['Date: 1 May', 'Owner: Ops']],
    ['Sales rose. [source: a.md:1] Costs fell.', ['Sales rose. [source: a.md:1]', 'Costs fell.']],
    ['Run `a. B` now. Done.', ['Run a. B now.', 'Done.']],
    ['R&amp;D \\(new\\)&nbsp;cafe\u0301  opens.', ['R&D (new) café opens.']],
    ['Growth of 3~5% in 10~20 towns.', ['Growth of 3~5% in 10~20 towns.']],
    ['It doubles *(unverified projection)*. Yes. _(estimated)_', ['It doubles.', 'Yes.']],
    ['## 1. Scope {#scope}', ['1. Scope {#scope}']],
  ])('splits %j', (text, expected) => expect(texts(text)).toEqual(expected));

  it.each([
    ['an alert', '> [!TIP]\n> Boats sail.'],
    ['a MkDocs admonition', '!!! note\n    ```sh\n    a\n\n    b\n    ```\n\n    Boats sail.'],
    ['a Docusaurus admonition', ':::tip\nBoats sail.\n:::'],
    ['details', '<details>\n<summary></summary>\nBoats sail.\n</details>'],
    ['an HTML table', '<table>\n  <tr>\n    <td>Boats <b>sail</b>.</td>\n  </tr>\n</table>'],
    [
      'nested components',
      'import A from "a"\n\n<Tabs>\n  <Tab a={() => 1}>\n    ```js\n    a\n\n    ```\n    Boats sail.\n  </Tab>\n</Tabs>',
    ],
    ['Liquid', '{% if a %}\nBoats sail.\n{% endif %}\n{% highlight js %}\nlet a\n{% endhighlight %}'],
    ['Hugo', '{{< note >}}\nBoats sail.\n{{< /note >}}'],
    ['display maths', '$$\na = b\n$$\nBoats sail.'],
    ['TOML frontmatter', '+++\ntitle = "A"\n+++\nBoats sail.'],
    ['YAML frontmatter with a blank line and a Pandoc end', '--- \n\ntitle: A\n...\nBoats sail.'],
    ['a leading rule', '---\n\nBoats sail.\n\n---\n'],
    ['an unclosed comment', '<!--\n\nBoats sail.'],
  ])('reads the prose in %s, and nothing else', (_, text) => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      const source = text.replaceAll('\n', lineEnd);
      const { sentences } = parse(source);
      expect(sentences.map((sentence) => sentence.text)).toEqual(['Boats sail.']);
      expect(source.slice(sentences[0].range.start, sentences[0].range.end)).toMatch(/^Boats .*\.$/);
    }
  });

  it('reads an indented paragraph in plain text, but not in Markdown', () => {
    expect(texts('PLAN\n\n    Boats sail.\n', 'a.txt')).toEqual(['PLAN', 'Boats sail.']);
    expect(texts('PLAN\n\n    Boats sail.\n')).toEqual(['PLAN']);
  });

  it('masks code, URLs, maths and struck text, but not money', () => {
    const [{ prose }] = parse('`ab` ~~no~~ $x^2$ http://a.b from $4 to $8').sentences;
    expect(prose).toBe('`` `` ````` `````````` from $4 to $8');
  });

  it.each([
    ['Sales double.', 'Sales double^.'],
    ['**Sales double.**', '**Sales double^.**'],
    ['Sales **double**.', 'Sales **double**^.'],
    ['[Sales double.](a.md)', '[Sales double.](a.md)^'],
    ['Sales hit `9.`', 'Sales hit `9.`^'],
    ['Sales double[^a].\n\n[^a]: .', 'Sales double[^a]^.\n\n[^a]: .'],
    ['He said "they double."', 'He said "they double."^'],
    ['## Sales: $9M {#sales}', '## Sales: $9M^ {#sales}'],
    ['| $9M |\n|---|', '| $9M^ |\n|---|'],
  ])('finds where a marker goes in %j', (text, expected) => {
    expect(applyEdits(text, [insertion(parse(text).sentences[0].markAt, '^')])).toBe(expected);
  });

  it('links lists, tables and sections to their neighbours', () => {
    const { lists, tables, sections } = parse(
      '# A\n\n## B\n\nGoals:\n\n- [ ] one\n  - two\n\nCosts:\n\n| x | y |\n|-|-|\n| 1 | |\n\nSource: z',
    );
    expect(lists.map((list) => list.leadIn?.text)).toEqual(['Goals:', 'one']);
    expect(lists[0].items[0].checked).toBe(false);
    expect([tables[0].before?.text, tables[0].after?.text]).toEqual(['Costs:', 'Source: z']);
    expect(tables[0].rows[0].map((cell) => cell.text)).toEqual(['1', '']);
    expect(sections[2].parent?.title).toBe('A');
  });
});
