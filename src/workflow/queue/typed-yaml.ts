import { doubleQuoted } from '../../format/writing/settings.js';

const ANSWER_KEY = /^( *(?:- +)?)(response|notes?|correction)[ \t]*:(.*)$/;
const BLOCK_SCALAR = /^[|>][+-]?\d?[+-]?(?:\s+#.*)?$/;
const SINGLE_QUOTED = /^'(?:[^']|'')*'(?:\s+#.*)?$/;
const DOUBLE_QUOTED =
  /^"(?:[^"\\]|\\["\\/ntre_NLP0 ]|\\x[\da-fA-F]{2}|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8})*"(?:\s+#.*)?$/;
const NOTHING = /^(?:(?:null|~)(?:\s+#.*)?)?$/i;

const quoted = (text: string): string => doubleQuoted(text, 'utf-8');
const indentOf = (line: string): number => line.length - line.trimStart().length;

/**
 * Quotes the answers that a person typed, so that YAML takes them whole. Unquoted, `notes: see ticket #12` would lose its
 * end in silence, and `notes: Source: the ledger` would be an error. Every line keeps its number.
 */
export function quoteTypedAnswers(text: string): string {
  const lines = text.split(/\r\n?|\n/).map(withoutPasteMarks);
  for (let index = 0; index < lines.length; index += 1) {
    const [, indent = '', key, rest = ''] = ANSWER_KEY.exec(lines[index] ?? '') ?? [];
    if (key === undefined) continue;
    const isBlock = BLOCK_SCALAR.test(rest.trim());

    let last = index;
    for (let next = index + 1; next < lines.length; next += 1) {
      const other = lines[next] ?? '';
      if (other.trim() === '') continue;
      if (indentOf(other) <= indent.length || (!isBlock && ANSWER_KEY.test(other))) break;
      last = next;
    }
    if (!isBlock) {
      const whole = [rest, ...lines.slice(index + 1, last + 1)]
        .map((part) => part.trim())
        .filter(Boolean)
        .join(' ');
      lines.fill('', index, last + 1);
      lines[index] =
        `${indent}${key}: ${key === 'response' ? quoted(whole.replace(/(?:^|\s)#.*/, '')) : scalarOf(whole, last > index)}`;
    }
    index = last;
  }
  return lines.join('\n');
}

/** A queue that came back through a chat or a mail may have a code fence around it, and no-break spaces in its layout. */
function withoutPasteMarks(line: string): string {
  if (/^```\w*\s*$/.test(line)) return '';
  if (!line.includes('\u00a0')) return line;
  return line.replace(/^[ \u00a0-]*(?:[\w-]+:\u00a0)?/, (start) => start.replaceAll('\u00a0', ' '));
}

function scalarOf(typed: string, folded: boolean): string {
  if (NOTHING.test(typed)) return '""';
  // A program that folds a long quoted text may end a line with a backslash.
  if (DOUBLE_QUOTED.test(typed))
    return folded ? typed.replace(/(?<!\\)\\ (\\ )?/g, (_, space?: string) => (space ? ' ' : '')) : typed;
  return SINGLE_QUOTED.test(typed) ? typed : quoted(typed.replace(/^["“]([^"“”]*)["”]$/, '$1'));
}
