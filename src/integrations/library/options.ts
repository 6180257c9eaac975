import { isIsoDate, isoDateOf } from '../../document/calendar.js';
import { withoutBom } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import { turnEventLoop } from '../../document/event-loop.js';
import { assertSize } from '../../document/limits.js';
import { loadParser } from '../../document/parser.js';
import { isTunable, lookUp } from '../../workflow/catalogue.js';
import { DEFAULT_SETTINGS, type Context, type Settings, type Source } from '../../workflow/settings.js';

/** A text and its name. The extension tells `.txt` and `.mdx` from Markdown, and `.cgd.md` marks a CGD. */
export interface NamedText {
  path: string;
  text: string;
}

export interface Options {
  /** The name to report the text under. Default: `document.md`. */
  path?: string;
  /** `YYYY-MM-DD`. Default: the UTC date. */
  today?: string;
  /** What a config file would set. The library reads no file. */
  settings?: Partial<Settings>;
}

export function sourceOf(text: string, { path = 'document.md' }: Options): Source {
  if (typeof text !== 'string') throw new TypeError('A document is given as a string. Decode a Buffer first.');
  assertSize(Buffer.byteLength(text));
  return { path, text: withoutBom(text) };
}

/** An edited text keeps the BOM that it came with. */
export function withBomOf(original: string, text: string): string {
  return original.startsWith('\ufeff') ? `\ufeff${text}` : text;
}

export function todayOf({ today = isoDateOf(new Date()) }: Options): string {
  if (!isIsoDate(today)) throw new ClarityGateError(`"today" is "${today}". Give a real date as YYYY-MM-DD.`);
  return today;
}

export async function contextOf(options: Options): Promise<Context> {
  const given = Object.entries(options.settings ?? {}).filter(([, value]) => value !== undefined);
  const unknown = given.find(([key]) => !(key in DEFAULT_SETTINGS));
  if (unknown)
    throw new ClarityGateError(
      `There is no setting "${unknown[0]}". Choose from: ${Object.keys(DEFAULT_SETTINGS).join(', ')}.`,
    );

  const rules = Object.entries(options.settings?.rules ?? {}).map(([name, level]) => {
    const entry = lookUp(name);
    if (!entry || !isTunable(entry))
      throw new ClarityGateError(
        `"${name}" is not a rule whose level can be set. \`clarity-gate explain\` lists them.`,
      );
    return [entry.rule, level] as const;
  });
  const settings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(given), rules: Object.fromEntries(rules) };
  await turnEventLoop();
  return { parser: await loadParser(), today: todayOf(options), settings };
}
