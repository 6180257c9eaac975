import { decodeText } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import { parseDocument } from '../../document/parse.js';
import { loadParser } from '../../document/parser.js';
import { QuotedText } from '../../evidence/anchors/quotes.js';
import { RootFiles } from './cited-files.js';
import type { Page } from './http.js';

const DEFAULT_TIMEOUT_SECONDS = 15;

export interface NetworkOptions {
  online?: boolean;
  allowPrivate?: boolean;
  /** In seconds, for each page. */
  timeout?: number;
}

export function isUrl(source: string): boolean {
  return /^[a-z][a-z0-9+.-]+:\/\//i.test(source);
}

/** The text of a file under the root or of a web page; undefined when there is none. */
export async function readQuoted(
  root: string,
  source: string,
  network: NetworkOptions,
): Promise<QuotedText | undefined> {
  if (isUrl(source)) return readPage(source, network);
  const files = new RootFiles(root);
  if (files.kindOf(source) === 'missing') return undefined;
  const file = files.read(source);
  if (typeof file === 'string') throw new ClarityGateError(file, { path: source });
  return new QuotedText(await readingsOf(file.text, /\.(\w+)$/.exec(source)?.[1] ?? ''));
}

async function readPage(url: string, network: NetworkOptions): Promise<QuotedText | undefined> {
  const { online, allowPrivate = false, timeout = DEFAULT_TIMEOUT_SECONDS } = network;
  if (!online)
    throw new ClarityGateError('The network is used only with --online. Pass it to fetch this page.', { path: url });
  const [{ fetchPage }, { isPublicAddress }] = await Promise.all([
    import('./http.js'),
    import('../../evidence/anchors/addresses.js'),
  ]);
  const mayConnect = (address: string): boolean => allowPrivate || isPublicAddress(address);
  const page = await fetchPage(url, { timeoutMs: timeout * 1000, mayConnect });
  if (!page) return undefined;
  const text = decodePage(page, url);
  const type = /html|markdown/i.exec(page.contentType)?.[0] ?? (/^\s*<(?:!doctype|html)/i.test(text) ? 'html' : '');
  return new QuotedText(await readingsOf(text, type));
}

function decodePage({ bytes, contentType }: Page, url: string): string {
  const declared = /charset=["']?([\w-]+)/i.exec(`${contentType} ${bytes.toString('latin1', 0, 1024)}`)?.[1];
  try {
    return declared ? new TextDecoder(declared).decode(bytes) : decodeText(bytes).text;
  } catch {
    throw new ClarityGateError('The page is not text in a known encoding. Save its text as a file, and anchor that.', {
      path: url,
    });
  }
}

async function readingsOf(text: string, type: string): Promise<string[]> {
  if (/^x?html?$/i.test(type)) return [(await import('../../evidence/anchors/visible-text.js')).visibleText(text)];
  if (!/^(?:mdx?|markdown)$/i.test(type)) return [text];
  const { blocks } = parseDocument(text, await loadParser());
  return [text, blocks.map((block) => block.text).join('\n')];
}
