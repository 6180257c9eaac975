import fc from 'fast-check';

const SENTENCES = [
  'Revenue will reach $50M by 2031',
  'Revenue will reach **$50M** by _2031_',
  'Churn will halve by 2030',
  'Sales in the U.S. will grow 3~5% by 2032',
  'Demand for `a. B` will triple by 2030',
  '61% of clinics still use fax',
  'R&amp;D at the café 🎉 will double by 2029',
  'Queries take 40 ms',
  'Our ranker beats every rival',
  'The redesign raised retention by 12%',
  'The fleet has 120 bikes',
  'The fleet has 150 bikes',
  'Market size: $900M',
  'The ferry leaves from the [north pier](pier.md)',
  'Sales may dip, but revenue will hit $9M by 2030',
  'Profit will hit $3M by 2030 *(estimated)*',
  'The pier is old *(source needed)*',
  'Open the lid and press *start*',
];

const sentence = fc
  .tuple(fc.constantFrom(...SENTENCES), fc.constantFrom('.', '.', '!'), fc.constantFrom('', '', '', '**', '"'))
  .map(([words, stop, around]) => (words.includes('*') ? words + stop : around + words + stop + around));
const line = fc.array(sentence, { minLength: 1, maxLength: 3 }).map((sentences) => sentences.join(' '));
const fragment = fc.constantFrom(...SENTENCES);
const wrapped = (text: string, prefix = '') => text.replace(/(.{25,}?) (?=[a-z])/g, `$1\n${prefix}`);

const block = fc.oneof(
  line,
  line.map((text) => wrapped(text)),
  line.map((text) => `> ${wrapped(text, '> ')}`),
  line.map((text) => `> [!NOTE]\n> ${text}`),
  line.map((text) => `<details>\n<summary>More</summary>\n\n${text}\n\n</details>`),
  line.map((text) => `\`\`\`text\n${text}\n<!-- CLARITY_GATE_END -->\n\`\`\``),
  fc.constantFrom('## Outlook', '## Goals', '# Market', 'Plan\n====', '***'),
  fragment.map((text) => `### ${text}`),
  fc
    .array(fragment, { minLength: 1, maxLength: 3 })
    .map((items) => items.map((item) => `- ${item}\n  1. ${item}`).join('\n')),
  fragment.map((text) => `| Topic | Note |\n|---|---|\n| Money |${text}|`),
  fc.constant(
    '| Vendor | Uptime | Cost |\n|---|---|---|\n| Ours | 99.9% | $12 |\n| Rival | 97.1% | $40 |\n| Other | 95.0% | $55 |',
  ),
);

/** Drafts that mix claims with the Markdown that people put around them. */
export const drafts = fc
  .tuple(fc.array(block, { maxLength: 8 }), fc.constantFrom('\n', '\n', '\r\n'), fc.constantFrom('\n', ''))
  .map(([blocks, lineEnd, last]) => (blocks.join('\n\n') + last).replaceAll('\n', lineEnd));

const SPLINTERS = [
  ...'*_`~[]()<>|\\#&$:!-"\t\r\n',
  ...[
    '\n\n',
    '    ',
    '**',
    '```',
    '---\n',
    '<!--',
    '-->',
    '<td>',
    '</table>',
    '<b>',
    '<Card>\n',
    '!!! note\n',
    ':::',
    '{% a %}',
    '$$\n',
  ],
  ...[
    '[^a]',
    '\n[^a]: ',
    '&nbsp;',
    '\u0301',
    '\u00a0',
    '🎉',
    ' www.a.org',
    '<!-- CLARITY_GATE_END -->',
    '\n## HITL Verification Record\n',
  ],
];

/** Texts with a few stray signs put in, and a few characters taken out. */
export const mutated = (texts: fc.Arbitrary<string>) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...SPLINTERS)), { minLength: 1, maxLength: 6 }),
    )
    .map(([text, changes]) => {
      const characters = [...text];
      for (const [at, removed, splinter] of changes) characters.splice(at % (characters.length + 1), removed, splinter);
      return characters.join('');
    });
