import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import { ANCHOR_FILE, readAnchors, withAnchor, type Anchor } from '../../evidence/anchors/anchor-file.js';
import { anchorId, isBlankQuote, type QuotedText } from '../../evidence/anchors/quotes.js';
import { withLock } from '../lock.js';
import { displayPath, readTextFile, type TextFile } from '../read.js';
import { explainFileError } from '../system-errors.js';
import { writeTextFile } from '../write.js';
import { confine, pathInRoot } from './confine.js';
import { isUrl, readQuoted, type NetworkOptions } from './quoted-sources.js';

export interface AnchorState extends Anchor {
  /** `changed`: the quote stands, but other text of its source does not. `skipped`: a page, without `--online`. */
  status: 'unchanged' | 'changed' | 'gone' | 'unreachable' | 'skipped';
  detail?: string;
}

/** Records a quote, or says what its source has instead. */
export async function addAnchor(
  { root, today }: { root: string; today: string },
  given: string,
  quote: string,
  network: NetworkOptions,
): Promise<{ anchor: Anchor } | { nearest: string | undefined }> {
  if (isBlankQuote(quote)) throw new ClarityGateError('The quote is empty. Give the words that the claim rests on.');
  const source = isUrl(given) ? plainUrl(given) : pathInRoot(root, given);
  const text = await readQuoted(root, source, network);
  if (!text) throw new ClarityGateError('The source does not exist. Check its path or address.', { path: given });
  if (!text.holds(quote)) return { nearest: text.nearest(quote) };

  const anchor = { id: anchorId(source, quote), source, quote: oneLine(quote), hash: text.hash, date: today };
  const path = anchorPath(root);
  await withLock(path, async () => {
    const file = readAnchorFile(path);
    await writeTextFile(
      path,
      inFile(path, () => withAnchor(file?.text ?? '', anchor)),
      file?.encoding,
    );
  });
  return { anchor };
}

export function loadAnchors(root: string): Anchor[] {
  const path = anchorPath(root);
  return inFile(path, () => readAnchors(readAnchorFile(path)?.text ?? ''));
}

/** Reads each source once, and looks for its quotes. */
export async function checkAnchors(
  root: string,
  anchors: readonly Anchor[],
  network: NetworkOptions,
): Promise<AnchorState[]> {
  const texts = new Map<string, Promise<QuotedText | undefined>>();
  const states: AnchorState[] = [];
  for (const anchor of anchors) {
    if (isUrl(anchor.source) && !network.online) {
      states.push({ ...anchor, status: 'skipped', detail: 'Pages are fetched only with --online.' });
      continue;
    }
    const text = texts.get(anchor.source) ?? readQuoted(root, anchor.source, network);
    texts.set(anchor.source, text);
    try {
      states.push(stateOf(anchor, await text));
    } catch (error) {
      if (!(error instanceof ClarityGateError)) throw error;
      states.push({ ...anchor, status: 'unreachable', detail: error.message });
    }
  }
  return states;
}

/** Why each anchor that a text names does not hold, by id. Pages are not fetched. */
export async function anchorFaults(root: string, text: string): Promise<Map<string, string>> {
  const ids = new Set(text.match(/anchor-[0-9a-f]{8}/g));
  const faults = new Map([...ids].map((id) => [id, `${id} is not in ${ANCHOR_FILE}.`]));
  try {
    const cited = ids.size === 0 ? [] : loadAnchors(root).filter(({ id }) => ids.has(id));
    for (const { id, status, source, quote, detail } of await checkAnchors(root, cited, {})) {
      if (status === 'gone' || status === 'unreachable')
        faults.set(id, `"${quote}" is not found in ${source}. ${detail}`);
      else faults.delete(id);
    }
  } catch (error) {
    if (!(error instanceof ClarityGateError)) throw error;
    for (const id of ids) faults.set(id, error.describe());
  }
  return faults;
}

function stateOf(anchor: Anchor, text: QuotedText | undefined): AnchorState {
  if (!text) return { ...anchor, status: 'gone', detail: 'The source no longer exists.' };
  if (text.holds(anchor.quote)) return { ...anchor, status: text.hash === anchor.hash ? 'unchanged' : 'changed' };
  const nearest = text.nearest(anchor.quote);
  return {
    ...anchor,
    status: 'gone',
    detail: nearest ? `The nearest passage is "${nearest}"` : 'Nothing like it is left.',
  };
}

function plainUrl(given: string): string {
  if (!URL.canParse(given)) throw new ClarityGateError('This is not a valid address. Check it.', { path: given });
  const { username, password } = new URL(given);
  if (username || password) {
    throw new ClarityGateError(
      `The address holds a user name or password, which ${ANCHOR_FILE} would keep. Leave it out.`,
    );
  }
  return given;
}

function anchorPath(root: string): string {
  const path = displayPath(join(root, ANCHOR_FILE));
  if (confine(root, ANCHOR_FILE) === undefined) {
    throw new ClarityGateError("It links to a file outside the project's root. Put the file itself here.", { path });
  }
  return path;
}

function readAnchorFile(path: string): TextFile | undefined {
  return existsSync(path) ? readTextFile(path) : undefined;
}

function inFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}
