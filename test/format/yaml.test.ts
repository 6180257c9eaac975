import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseFullYaml } from '../../src/format/yaml/full.js';
import { parsePlainYaml } from '../../src/format/yaml/plain.js';

const USUAL = [
  'x',
  'two words',
  '2.10',
  '0',
  '12e45',
  '1-4,7',
  '"a: #b"',
  "'it''s'",
  '[]',
  '[a, 1.0]',
  'true',
  '~',
  'é 🌱',
];
const ODD = [
  ...[
    '',
    ' ',
    '#',
    ' # c',
    ':',
    ': ',
    '"',
    "'",
    '\\',
    '\\n',
    '\\u00e9',
    '\\x41',
    '\\/',
    '[',
    ']',
    '{',
    '}',
    ',',
    '-',
    '- ',
  ],
  ...[
    '|',
    '>',
    '&a',
    '*a',
    '!t ',
    '?',
    '%',
    '@',
    '`',
    '\t',
    '\u00a0',
    '\u0085',
    '\u2028',
    '.inf',
    '0x1F',
    '+1',
    '1.',
    'Null',
  ],
];

const value = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...USUAL) },
  fc.array(fc.constantFrom(...USUAL, ...ODD), { maxLength: 3 }).map((parts) => parts.join('')),
);
const key = fc.constantFrom('a', 'b', 'c', 'd', 'e-f', 'g_h', 'null', 'true', 'i', 'j', 'k', 'l');
const pair = fc.tuple(key, value).map(([name, text]) => `${name}: ${text}`);
const indent = fc.constantFrom('', ' ', '  ', '  ', '    ');
const piece = fc.oneof(
  { weight: 3, arbitrary: pair },
  fc.tuple(key, indent, pair, pair).map(([name, by, a, b]) => `${name}:\n${by}${a}\n${by}${b}`),
  fc
    .tuple(key, indent, pair, pair, value)
    .map(([name, by, a, b, c]) => `${name}:\n${by}- ${a}\n${by}  ${b}\n${by}- ${c}`),
  fc.tuple(indent, fc.oneof(pair, value, fc.constant('# note'))).map((parts) => parts.join('')),
);

it('the quick YAML reader agrees with the library on all that it accepts', () => {
  let accepted = 0;
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), fc.constantFrom('\n', '\r\n', '\r'), (pieces, eol) => {
      const text = `---\n${pieces.map((it) => `${it}\n`).join('')}`.replaceAll('\n', eol);
      const content = { start: 3 + eol.length, end: text.length };
      const root = parsePlainYaml(`${text}---`, content);
      if (typeof root === 'number') return;
      accepted += 1;
      expect({ root }).toEqual(parseFullYaml(text, content));
    }),
    { seed: 21, numRuns: 4000 },
  );
  expect(accepted).toBeGreaterThan(1000);
});
