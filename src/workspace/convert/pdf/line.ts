import { markdownText } from '../../../document/escaping.js';

/** Text on one baseline with no wide gap in it. Lengths are points, from the page's top left corner. */
export interface Line {
  page: number;
  left: number;
  right: number;
  baseline: number;
  size: number;
  /** Undefined when the line has more than one. */
  font: string | undefined;
  monospaced: boolean;
  /** Plain, but for the tokens of `noteToken` and `linkToken`. */
  text: string;
}

export interface Page {
  number: number;
  height: number;
  /** In the order in which they are drawn, which is the reading order. */
  lines: Line[];
}

/** What most of the document's text looks like. */
export interface BodyStyle {
  size: number;
  font: string | undefined;
  monospaced: boolean;
  /** From baseline to baseline within a paragraph, over the size. */
  leading: number;
}

/** Word's and LibreOffice's bullets are private characters of their symbol fonts. */
export const BULLET = /^[-–*•◦▪▫■□●○‣⁃·➢✓\ue000-\uf8ff]/u;
export const LIST_LABEL = new RegExp(`(?:${BULLET.source}|^\\(?(\\d{1,3})[.)]|^(\\(?[a-z]\\)|[a-z]\\.))(?= |$)`, 'u');
export const SENTENCE_END = /[.!?:]["'”’)\]]*(?:\ufdd0\d+\ufdd1|[⁰¹²³⁴-⁹]+)?$/u;
export const CAPTION = /^(?:Table|Figure|Fig\.|Chart|Exhibit|Source)\b/;

// Unicode's noncharacters carry mark-up through the joining and escaping of lines.
export const TOKEN_CHARACTERS = /[\ufdd0-\ufdd4]/g;
export const noteToken = (label: number): string => `\ufdd0${label}\ufdd1`;
export const linkToken = (word: string, address: string): string =>
  `\ufdd2${word}\ufdd3${Buffer.from(address).toString('hex')}\ufdd4`;

export function withoutLinks(text: string): string {
  return text.replace(/\ufdd2|\ufdd3\w*\ufdd4/g, '');
}

export function toMarkdown(text: string): string {
  const addressOf = (hex: string): string =>
    Buffer.from(hex, 'hex')
      .toString()
      .replace(/[\s()<>|\\]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return markdownText(
    text.replace(/\ufdd3(\w*)\ufdd4 \ufdd2(?=[^\ufdd3]*\ufdd3\1\ufdd4)/g, ' ').replaceAll('\u00ad', ''),
  )
    .replace(/\ufdd0(\d+)\ufdd1/g, '[^$1]')
    .replace(
      /\ufdd2([^\ufdd3]*)\ufdd3(\w*)\ufdd4/g,
      (_, words: string, hex: string) => `[${words}](${addressOf(hex)})`,
    );
}

export function isLarge({ size }: Line, body: BodyStyle): boolean {
  return size > body.size * 1.12;
}

export function sameBaseline(a: Line, b: Line): boolean {
  return a.page === b.page && Math.abs(a.baseline - b.baseline) < Math.max(a.size, b.size) * 0.5;
}

export function bodyStyleOf(lines: readonly Line[]): BodyStyle {
  const commonest = <T>(among: readonly Line[], valueOf: (line: Line) => T): T | undefined => {
    const weights = new Map<T, number>();
    for (const line of among) weights.set(valueOf(line), (weights.get(valueOf(line)) ?? 0) + line.text.length);
    return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0];
  };
  const size = commonest(lines, (line) => Math.round(line.size * 2) / 2) ?? 0;
  const steps = lines
    .flatMap((line, index) =>
      /^\p{Ll}/u.test(line.text) ? (line.baseline - (lines[index - 1]?.baseline ?? 0)) / line.size : [],
    )
    .filter((step) => step > 0.8 && step < 3)
    .sort((a, b) => a - b);
  return {
    size,
    font: commonest(
      lines.filter(({ font }) => font !== undefined),
      ({ font }) => font,
    ),
    monospaced: commonest(lines, ({ monospaced }) => monospaced) ?? false,
    leading: steps[steps.length >> 1] ?? 1.2,
  };
}

/** Two lines of equal size, one under the other as in a paragraph. */
export function followsClosely(above: Line, below: Line, body: BodyStyle): boolean {
  const step = (below.baseline - above.baseline) / below.size;
  return above.page === below.page && step > 0 && step < body.leading * 1.22;
}
