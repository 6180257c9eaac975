import { lookup } from 'node:dns';
import { get as httpGet, type IncomingMessage } from 'node:http';
import { get as httpsGet } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib';
import { ClarityGateError } from '../../document/errors.js';
import { MAX_BYTES } from '../../document/limits.js';
import { packageVersion } from '../package-files.js';

const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const GONE = new Set([404, 410]);
const DECOMPRESSORS = new Map<string, () => Transform>([
  ['gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
]);

export interface FetchLimits {
  /** For the whole exchange: every redirect, and the body. */
  timeoutMs: number;
  /** Asked of every address before a connection to it. */
  mayConnect: (address: string) => boolean;
}

export interface Page {
  bytes: Buffer;
  contentType: string;
}

/** Fetches a page; undefined when the server says that there is none. */
export async function fetchPage(address: string, { timeoutMs, mayConnect }: FetchLimits): Promise<Page | undefined> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    let url = new URL(address);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects += 1) {
      const response = await request(url, mayConnect, signal);
      const { statusCode = 0, headers } = response;
      if (statusCode === 200) return { bytes: await readBody(response), contentType: headers['content-type'] ?? '' };
      response.destroy();
      if (GONE.has(statusCode)) return undefined;
      if (!REDIRECTS.has(statusCode) || !headers.location) {
        throw new ClarityGateError(`The server answered with status ${statusCode}. Check the address in a browser.`);
      }
      url = new URL(headers.location, url);
    }
    throw new ClarityGateError(`The page redirects more than ${MAX_REDIRECTS} times. Give its final address.`);
  } catch (error) {
    if (error instanceof ClarityGateError) throw error.inFile(address);
    const message = signal.aborted
      ? `The page did not arrive within ${timeoutMs / 1000} s. Try again, or raise --timeout.`
      : `The page cannot be fetched (${(error as NodeJS.ErrnoException).code ?? String(error)}). Check the address and the network.`;
    throw new ClarityGateError(message, { path: address });
  }
}

function request(url: URL, mayConnect: FetchLimits['mayConnect'], signal: AbortSignal): Promise<IncomingMessage> {
  const get = { 'http:': httpGet, 'https:': httpsGet }[url.protocol];
  if (!get) throw new ClarityGateError(`It leads to a ${url.protocol} address. Only http and https are fetched.`);
  const refusal = (address: string): Error =>
    new ClarityGateError(`It leads to the private address ${address}. Pass --allow-private if you trust it.`);
  // Node connects to a literal address without a look-up.
  const literal = url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(literal) && !mayConnect(literal)) throw refusal(literal);

  // The socket uses the very addresses that were checked, so a name cannot change its answer in between.
  const checkedLookup: LookupFunction = (host, options, done) => {
    lookup(host, { ...options, all: true }, (error, found = []) => {
      const refused = found.find(({ address }) => !mayConnect(address));
      if (error || refused) done(error ?? refusal(refused?.address ?? ''), []);
      else if (options.all) done(null, found);
      else done(null, found[0]?.address ?? '', found[0]?.family);
    });
  };
  const headers = { 'user-agent': `clarity-gate/${packageVersion()}`, 'accept-encoding': 'gzip, br' };
  return new Promise((resolve, reject) => {
    get(url, { agent: false, lookup: checkedLookup, headers, signal }, resolve).on('error', reject);
  });
}

/** The limit holds after decompression. */
async function readBody(response: IncomingMessage): Promise<Buffer> {
  const decompress = DECOMPRESSORS.get(response.headers['content-encoding'] ?? '');
  const body: Readable = decompress ? pipeline(response, decompress(), () => undefined) : response;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new ClarityGateError('The page is over 10 MB. Save the part you need as a file.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
