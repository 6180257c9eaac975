import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { withoutBom } from '../../document/encoding.js';
import { Refusal } from '../faults.js';

/** A larger body is heavy: it has threads of its own, and counts against the memory for bodies. */
export const LIGHT_BYTES = 64 * 1024;
/** How many bodies of the largest size may be in hand at once. */
const FULL_BODIES = 8;
const JSON_TYPE = /^application\/json\s*(?:;\s*charset="?utf-?8"?\s*)?;?$/i;

export interface Body {
  value: unknown;
  hash: string;
  bytes: number;
}

/** Reads JSON bodies, within a limit on each and on all together. */
export class BodyReader {
  #held = 0;

  constructor(private readonly maxBytes: number) {}

  /** The body's memory counts as taken until `use` ends. */
  async with<T>(request: IncomingMessage, use: (body: Body) => Promise<T>): Promise<T> {
    const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = request.headers;
    if (!JSON_TYPE.test(type) || encoding !== 'identity')
      throw new Refusal('unsupported_media_type', 'Send uncompressed UTF-8, with "Content-Type: application/json".');
    this.#assertSize(Number(request.headers['content-length'] ?? 0));

    let taken = 0;
    const take = (bytes: number): void => {
      this.#assertSize(bytes);
      if (bytes <= LIGHT_BYTES) return;
      this.#held += bytes - taken;
      taken = bytes;
      if (this.#held > this.maxBytes * FULL_BODIES)
        throw new Refusal('overloaded', 'Too many large requests are in hand. Try again shortly.');
    };
    try {
      return await use(parse(await collect(request, take)));
    } finally {
      this.#held -= taken;
    }
  }

  #assertSize(bytes: number): void {
    if (bytes > this.maxBytes)
      throw new Refusal('too_large', `The body is over the limit of ${this.maxBytes} bytes. Send less at a time.`);
  }
}

/** Not by iteration, which would close the connection at a refusal, before the caller could be told. */
function collect(request: IncomingMessage, take: (bytes: number) => void): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    const add = (chunk: Buffer): void => {
      try {
        take((bytes += chunk.length));
        chunks.push(chunk);
      } catch (error) {
        request.off('data', add);
        chunks.length = 0;
        reject(error instanceof Error ? error : new Error(String(error)));
      }
    };
    request.on('data', add);
    request.once('end', () => resolve(Buffer.concat(chunks.splice(0))));
    request.once('close', () => {
      if (!request.readableEnded) reject(new Refusal('bad_json', 'The body was cut off.'));
    });
  });
}

function parse(bytes: Buffer): Body {
  if (!isUtf8(bytes) || bytes.subarray(0, 4).includes(0))
    throw new Refusal('bad_json', 'The body is not UTF-8. Encode it as UTF-8.');
  try {
    const value: unknown = JSON.parse(withoutBom(bytes.toString()));
    return { value, hash: createHash('sha256').update(bytes).digest('hex'), bytes: bytes.length };
  } catch (error) {
    throw new Refusal('bad_json', `The body is not JSON: ${(error as Error).message}.`);
  }
}
