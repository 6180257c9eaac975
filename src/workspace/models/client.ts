import type { Endpoint } from './endpoint.js';

/** How a model's turn ended, in the same terms for every provider. */
export type Turn = { end: 'complete'; text: string } | { end: 'cut-off' | 'refused' | 'malformed' };

export interface Client {
  ask(prompt: string, signal: AbortSignal): Promise<Turn>;
  /** Tells its library's timeout from other errors. */
  isTimeout(error: unknown): boolean;
}

export const RETRIES = 3;
const LONGEST_WAIT_SECONDS = 60;

interface ClientOptions {
  baseURL: string;
  timeout: number;
  maxRetries: number;
  logLevel: 'off';
  fetch: typeof fetch;
}

/** What both libraries take. They retry 408, 409, 429, 5xx and lost connections themselves, and obey Retry-After. */
export function clientOptions({ baseUrl, timeoutMs }: Endpoint): ClientOptions {
  // Their debug logs would go to standard output, into the report.
  return { baseURL: baseUrl, timeout: timeoutMs, maxRetries: RETRIES, logLevel: 'off', fetch: fetchWhole };
}

/**
 * Reads the body too, since the libraries' timeouts and retries cover only this call. It follows no redirect, which
 * would take the text and the key to a host that the user did not name.
 */
const fetchWhole: typeof fetch = async (url, init) => {
  const response = await fetch(url, { ...init, redirect: 'manual' });
  const body = await response.arrayBuffer();
  const headers = new Headers(response.headers);
  // The libraries would sleep for hours if told to.
  if (secondsToWait(headers) > LONGEST_WAIT_SECONDS) headers.set('x-should-retry', 'false');
  return new Response(body.byteLength > 0 ? body : null, { status: response.status, headers });
};

function secondsToWait(headers: Headers): number {
  const after = headers.get('retry-after') ?? '';
  return Number(headers.get('retry-after-ms')) / 1000 || Number(after) || (Date.parse(after) - Date.now()) / 1000;
}
