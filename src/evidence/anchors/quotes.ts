import { createHash } from 'node:crypto';

const APOSTROPHE = /(?<=\p{L})['‘’ʼ](?=\p{L})/gu;
const QUOTE_MARK = /["“”„‟«»‹›‚‛\u00ad\u200b\u2060]|(?<!\p{L})['‘’ʼ]|['‘’ʼ](?!\p{L})/gu;
/** Scripts that set no spaces have no word ends to respect. */
const WORD_CHARACTER = /[\p{Lu}\p{Ll}\p{N}]/u;

/** A text with its white space and quote marks set aside. */
function comparable(text: string): string {
  return text.normalize().replace(QUOTE_MARK, '').replace(APOSTROPHE, "'").replace(/\s+/g, ' ').trim();
}

export function isBlankQuote(quote: string): boolean {
  return comparable(quote) === '';
}

export function anchorId(source: string, quote: string): string {
  return `anchor-${sha256(`${source}|${comparable(quote)}`).slice(0, 8)}`;
}

/** A source in which quotes are looked for. */
export class QuotedText {
  readonly #readings: string[];

  /** Each reading is the whole source: Markdown as it is written, say, and as it is shown. The first is hashed. */
  constructor(readings: readonly string[]) {
    this.#readings = readings.map(comparable);
  }

  get hash(): string {
    return `sha256:${sha256(this.#readings[0] ?? '')}`;
  }

  /** Whole words and whole numbers only: "5 million" is not in "2.5 million". */
  holds(quote: string): boolean {
    const wanted = comparable(quote);
    return (
      wanted !== '' &&
      this.#readings.some((text) => {
        for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
          if (isBoundary(text, at) && isBoundary(text, at + wanted.length)) return true;
        }
        return false;
      })
    );
  }

  /** The run of words that shares the most with a quote, if any shares a word. */
  nearest(quote: string): string | undefined {
    const keyOf = (word: string): string => word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
    const quoted = comparable(quote).split(' ').map(keyOf);
    const wanted = new Set(quoted);
    const words = (this.#readings.at(-1) ?? '').split(' ');
    const keys = words.map(keyOf);
    const width = quoted.length + 2;
    const inWindow = new Map<string, number>();
    let score = 0;
    const count = (key: string | undefined, step: 1 | -1): void => {
      if (key === undefined || !wanted.has(key)) return;
      const before = inWindow.get(key) ?? 0;
      inWindow.set(key, before + step);
      // Long words say more than short ones.
      if (before === 0 || before + step === 0) score += step * key.length;
    };
    let best = { score: 0, end: 0 };
    keys.forEach((key, index) => {
      count(key, 1);
      count(keys[index - width], -1);
      if (score > best.score) best = { score, end: index + 1 };
    });
    return best.score === 0 ? undefined : words.slice(Math.max(0, best.end - width - 1), best.end + 4).join(' ');
  }
}

function isBoundary(text: string, at: number): boolean {
  if (WORD_CHARACTER.test(text.charAt(at - 1)) && WORD_CHARACTER.test(text.charAt(at))) return false;
  const around = `  ${text.slice(Math.max(0, at - 2), at)}`.slice(-2) + text.slice(at, at + 2);
  return !/^(?:\d[.,]\d|.\d[.,]\d|[ (][-−]\d)/.test(around);
}

function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
