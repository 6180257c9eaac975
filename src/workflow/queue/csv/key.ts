// The last cell of a row: all that applying needs, in a form that no spreadsheet rewrites. So rows can be sorted,
// filtered and pasted into other sheets.
import { ClarityGateError } from '../../../document/errors.js';

const VERSION = 1;

/** Each usual code page holds a different choice of these, so their bytes tell in which one a file was saved. */
export const PROBE = 'é€øšłğжλ日';

/** The start of a key, with what is left of the probe. */
export const KEY_START = /cgq(\d+) (.{0,40}?) made=/;

export interface RowKey {
  /** When the queue was made. */
  made: string;
  /** The document's hash. */
  hash: string;
  /** A claim has these two. */
  id?: string;
  location?: string;
  /** A silenced finding has these. */
  rule?: string;
  reason?: string;
  /** The exact values of the cells that a code page could damage. */
  file?: string;
  text?: string;
  source?: string;
}

export function keyCell({ made, ...rest }: RowKey): string {
  const fields = Object.entries<string | undefined>({ made, ...rest }).filter(
    (field): field is [string, string] => field[1] !== undefined,
  );
  return `cgq${VERSION} ${PROBE} ${new URLSearchParams(fields).toString()}`;
}

/** Undefined if this is no key. `isLossy` says that its row has been through a code page. */
export function readKey(cell: string, line: number): (RowKey & { isLossy: boolean }) | undefined {
  const version = /^cgq(\d+) /.exec(cell)?.[1];
  if (version !== undefined && Number(version) !== VERSION) {
    throw new ClarityGateError(
      `This row has version ${version} of the CSV queue, and this release reads ${VERSION}. Upgrade clarity-gate-ts, or restore the row's key.`,
      { line },
    );
  }
  const start = KEY_START.exec(cell);
  if (start?.index !== 0) return undefined;
  const fields = Object.fromEntries(new URLSearchParams(cell.slice(start[0].length - 'made='.length)));
  const { made = '', hash = '', id, rule } = fields;
  const isWhole = /^[\dT:-]{19}Z$/.test(made) && !Number.isNaN(Date.parse(made)) && /^[\da-f]{64}$/.test(hash);
  if (!isWhole || (id ?? rule) === undefined) return undefined;

  const probe = start[2] ?? '';
  if ([...probe].some((character) => character > '~' && !PROBE.includes(character))) {
    throw new ClarityGateError(
      'The file was opened in the wrong character set, which has garbled its text. Make the queue again under another name, open it as UTF-8, and copy the answers over.',
      { line },
    );
  }
  return { ...fields, made, hash, isLossy: probe !== PROBE };
}
